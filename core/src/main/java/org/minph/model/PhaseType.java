package org.minph.model;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A valid phase-type representation (alpha, A): a real Markov chain with one absorbing state. Immutable. */
public final class PhaseType {
    private final Time time;
    private final double[] alpha;
    private final double[][] matrix;
    private final double[] exit;
    private final double massAtZero;

    private PhaseType(Time time, double[] alpha, double[][] matrix) {
        this.time = time;
        this.alpha = alpha.clone();
        this.matrix = copy(matrix);
        this.massAtZero = remainder(1, alpha, -1, "alpha");
        this.exit = new double[alpha.length];
        for (int i = 0; i < exit.length; i++) {
            String name = "Row " + (i + 1) + " of A";
            exit[i] = time == Time.DISCRETE ? remainder(1, matrix[i], -1, name) : remainder(0, matrix[i], i, name);
        }
    }

    /**
     * Takes a representation whose signs and row sums hold exactly.
     *
     * @throws InvalidProblemException naming the first entry or row that breaks them
     */
    public static PhaseType of(Time time, double[] alpha, double[][] matrix) {
        if (matrix.length != alpha.length || Arrays.stream(matrix).anyMatch(row -> row.length != alpha.length)) {
            throw new InvalidProblemException("A must be square, with one row for each entry of alpha.");
        }
        return new PhaseType(time, alpha, matrix);
    }

    private static double remainder(int total, double[] row, int diagonal, String name) {
        BigDecimal rest = BigDecimal.valueOf(total);
        for (int j = 0; j < row.length; j++) {
            if (!Double.isFinite(row[j]) || (row[j] < 0 && j != diagonal)) {
                throw new InvalidProblemException(name + " has " + row[j] + " in place " + (j + 1) + ".");
            }
            rest = rest.subtract(new BigDecimal(row[j]));
        }
        if (rest.signum() < 0) {
            throw new InvalidProblemException(name + " sums to more than " + total + ".");
        }
        return rest.doubleValue();
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the kind of time. */
    public Time time() {
        return time;
    }

    /** Returns the number of transient states. */
    public int order() {
        return alpha.length;
    }

    /** Returns the initial probabilities. */
    public double[] alpha() {
        return alpha.clone();
    }

    /** Returns A by rows (row = from, column = to). */
    public double[][] matrix() {
        return copy(matrix);
    }

    /** Returns the rates of absorption −A·1, or in discrete time its probabilities 1 − A·1. */
    public double[] exit() {
        return exit.clone();
    }

    /** Returns P(X = 0), which is 1 − Σalpha. */
    public double massAtZero() {
        return massAtZero;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PhaseType that
                && time == that.time
                && Arrays.equals(alpha, that.alpha)
                && Arrays.deepEquals(matrix, that.matrix);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(alpha) + Arrays.deepHashCode(matrix);
    }

    @Override
    public String toString() {
        return "PhaseType[" + time + ", alpha=" + Arrays.toString(alpha) + ", A=" + Arrays.deepToString(matrix) + "]";
    }
}
