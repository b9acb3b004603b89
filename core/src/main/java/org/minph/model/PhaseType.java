package org.minph.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A valid phase-type representation (alpha, A): a real Markov chain with one absorbing state, and the law of its time
 * X to absorption. The functions keep their relative accuracy on stiff chains and in both tails. Immutable.
 */
public final class PhaseType {
    private final Time time;
    private final double[] alpha;
    private final double[][] matrix;
    private final double[] exit;
    private final double massAtZero;
    private final Chain chain;

    // Made on first use. Threads that race make equal ones.
    private volatile @Nullable Evolution evolution;
    private volatile @Nullable Walk walk;

    private PhaseType(Time time, double[] alpha, double[][] matrix) {
        this.time = time;
        this.alpha = alpha.clone();
        this.matrix = copy(matrix);
        this.massAtZero = remainder(1, this.alpha, -1);
        this.exit = new double[alpha.length];
        Arrays.setAll(exit, i -> remainder(time == Time.DISCRETE ? 1 : 0, this.matrix[i], i));
        this.chain = new Chain(time, this.alpha, massAtZero, this.matrix, exit);
        int trap = chain.trap();
        if (trap >= 0) {
            throw new InvalidProblemException("State " + (trap + 1) + " of A has no path to absorption.");
        }
    }

    /**
     * Takes a representation whose signs and row sums hold exactly, and in which every state can be absorbed. It may
     * have no states; then X is 0.
     *
     * @throws InvalidProblemException naming the first entry, row or state that breaks these rules
     */
    public static PhaseType of(Time time, double[] alpha, double[][] matrix) {
        if (matrix.length != alpha.length || Arrays.stream(matrix).anyMatch(row -> row.length != alpha.length)) {
            throw new InvalidProblemException("A must be square, with one row for each entry of alpha.");
        }
        return new PhaseType(time, alpha, matrix);
    }

    /** Returns total − Σrow, rounded once, for a row of A or, at index −1, for alpha. */
    private static double remainder(int total, double[] row, int index) {
        ExactSum sum = new ExactSum(row.length + 1);
        sum.add(total);
        for (int j = 0; j < row.length; j++) {
            boolean mayBeNegative = total == 0 && j == index;
            if (!Double.isFinite(row[j]) || (row[j] < 0 && !mayBeNegative)) {
                throw new InvalidProblemException(name(index) + " has " + row[j] + " in place " + (j + 1) + ".");
            }
            sum.add(-row[j]);
        }
        double rest = sum.rounded();
        if (rest < 0 || !Double.isFinite(rest)) {
            throw new InvalidProblemException(name(index) + " sums to more than " + total + ".");
        }
        return rest;
    }

    private static String name(int index) {
        return index < 0 ? "alpha" : "Row " + (index + 1) + " of A";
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

    /** Returns E[X]. */
    public double mean() {
        return moment(1);
    }

    /** Returns the variance of X. */
    public double variance() {
        return new Absorption(chain).variance();
    }

    /**
     * Returns the raw moment E[X^k], in discrete time too.
     *
     * @throws IllegalArgumentException if k is negative
     */
    public double moment(int k) {
        if (k < 0) {
            throw new IllegalArgumentException("The power of a moment must be 0 or more, but is " + k + ".");
        }
        return k == 0 ? 1 : new Absorption(chain).moment(k);
    }

    /**
     * Returns the density at t, which leaves out the mass at zero; in discrete time, P(X = t).
     *
     * @throws IllegalArgumentException if t is NaN
     */
    public double density(double t) {
        if (negative(t) || (chain.discrete && t != Math.floor(t))) {
            return 0;
        }
        if (chain.discrete && t == 0) {
            return massAtZero;
        }
        return Chain.weighted(evolution().at(chain.discrete ? t - 1 : t), exit);
    }

    /**
     * Returns P(X ≤ t).
     *
     * @throws IllegalArgumentException if t is NaN
     */
    public double cdf(double t) {
        return negative(t) ? 0 : Evolution.cdf(evolution().at(t));
    }

    /**
     * Returns P(X &gt; t), which stays accurate where 1 − cdf(t) rounds to 0.
     *
     * @throws IllegalArgumentException if t is NaN
     */
    public double survival(double t) {
        return negative(t) ? 1 : Evolution.survival(evolution().at(t));
    }

    /**
     * Returns the least t ≥ 0 with P(X ≤ t) ≥ p. For p = 1 that is infinite, unless X is bounded.
     *
     * @throws IllegalArgumentException unless 0 ≤ p ≤ 1
     */
    public double quantile(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new IllegalArgumentException("A probability must be 0 to 1, but is " + p + ".");
        }
        if (p == 1) {
            // A path that outlasts the number of states has a cycle, and can last for ever.
            boolean bounded = survival(chain.discrete ? order() : 0) == 0;
            return bounded ? evolution().firstTime(state -> Evolution.survival(state) == 0) : Double.POSITIVE_INFINITY;
        }
        // Near 1 the survival has more digits; at the steps of a discrete law, agreeing with cdf matters more.
        return p > 0.5 && p > massAtZero && !chain.discrete
                ? evolution().firstTime(state -> Evolution.survival(state) <= 1 - p)
                : evolution().firstTime(state -> Evolution.cdf(state) >= p);
    }

    /** Draws one value of X. */
    public double sample(RandomGenerator random) {
        Walk known = walk;
        if (known == null) {
            known = new Walk(chain);
            walk = known;
        }
        return known.quick() ? known.draw(random) : quantile(random.nextDouble());
    }

    /** Returns an endless stream of independent values of X, the same for the same seed. */
    public DoubleStream samples(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return DoubleStream.iterate(sample(random), previous -> sample(random));
    }

    private Evolution evolution() {
        Evolution known = evolution;
        if (known == null) {
            known = new Evolution(chain);
            evolution = known;
        }
        return known;
    }

    private static boolean negative(double t) {
        if (Double.isNaN(t)) {
            throw new IllegalArgumentException("The time must be a number, but is NaN.");
        }
        return t < 0;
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
