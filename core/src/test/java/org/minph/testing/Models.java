package org.minph.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntBinaryOperator;
import org.minph.model.Time;

/** Valid chains, with rates on a binary grid so that every row closes exactly. */
public final class Models {
    private Models() {}

    /** Takes rows of n rates followed by the exit. */
    public static Model continuous(double[] alpha, double[][] rows) {
        int n = alpha.length;
        double[][] matrix = new double[n][];
        for (int i = 0; i < n; i++) {
            double grid = Math.scalb(Math.ulp(Arrays.stream(rows[i]).sum()), 22);
            double[] row = Arrays.stream(rows[i])
                    .map(rate -> Math.rint(rate / grid) * grid)
                    .toArray();
            row[i] = 0;
            matrix[i] = Arrays.copyOf(row, n);
            matrix[i][i] = -Arrays.stream(row).sum();
        }
        return new Model(Time.CONTINUOUS, alpha, matrix);
    }

    /** Takes rows of n + 1 weights, of any total. */
    public static Model discrete(double[] alpha, double[][] rows) {
        return new Model(
                Time.DISCRETE,
                alpha,
                Arrays.stream(rows)
                        .map(row -> Arrays.copyOf(shares(row), alpha.length))
                        .toArray(double[][]::new));
    }

    private static double[] shares(double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] shares = Arrays.stream(weights)
                .map(weight -> Math.floor(weight / total * 0x1p30) / 0x1p30)
                .toArray();
        int largest = 0;
        for (int j = 0; j < shares.length; j++) {
            largest = shares[j] > shares[largest] ? j : largest;
        }
        shares[largest] += 1 - Arrays.stream(shares).sum();
        return shares;
    }

    public static double[] first(int n) {
        double[] alpha = new double[n];
        alpha[0] = 1;
        return alpha;
    }

    /** Each rate is zero, or a thousand times larger, with the given chance. */
    public static Model random(Random random, Time time, int n, double zeros, double stiff) {
        DoubleSupplier rate =
                () -> random.nextDouble() < zeros ? 0 : random.nextDouble() * (random.nextDouble() < stiff ? 1000 : 1);
        double[][] rows = new double[n][n + 1];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> j < n ? rate.getAsDouble() : 0.05 + random.nextDouble());
        }
        double[] alpha = shares(random.doubles(n).toArray());
        return time == Time.DISCRETE ? discrete(alpha, rows) : continuous(alpha, rows);
    }

    /** Small whole rates along a path, with many zeros: ties, repeated poles and cycles abound. */
    public static Model boundary(Random random, Time time, int n) {
        IntBinaryOperator rate =
                (i, j) -> j == i + 1 ? 1 + random.nextInt(2) : random.nextInt(5) == 0 ? 1 + random.nextInt(3) : 0;
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            int from = i;
            Arrays.setAll(rows[i], j -> rate.applyAsInt(from, j));
        }
        double[] alpha =
                random.nextBoolean() ? first(n) : shares(random.doubles(n).toArray());
        return time == Time.DISCRETE ? discrete(alpha, rows) : continuous(alpha, rows);
    }

    /** States in a row, from whose last the chain returns to the first with some probability. */
    public static Model cycle(Time time, double back, double... rates) {
        int n = rates.length;
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            rows[i][i + 1] = rates[i] * (i == n - 1 ? 1 - back : 1);
            rows[i][i] = time == Time.DISCRETE ? 1 - rates[i] : 0;
        }
        rows[n - 1][0] += rates[n - 1] * back;
        return time == Time.DISCRETE ? discrete(first(n), rows) : continuous(first(n), rows);
    }

    /** An even mixture of Erlang laws. */
    public static Model hyperErlang(int[] phases, double... rates) {
        int n = Arrays.stream(phases).sum();
        double[] alpha = new double[n];
        double[][] matrix = new double[n][n];
        for (int branch = 0, i = 0; branch < phases.length; branch++) {
            alpha[i] = branch == phases.length - 1 ? 1 - Arrays.stream(alpha).sum() : 1.0 / phases.length;
            for (int left = phases[branch]; left > 0; left--, i++) {
                matrix[i][i] = -rates[branch];
                if (left > 1) {
                    matrix[i][i + 1] = rates[branch];
                }
            }
        }
        return new Model(Time.CONTINUOUS, alpha, matrix);
    }

    public static double[] repeated(int count, double rate) {
        double[] rates = new double[count];
        Arrays.fill(rates, rate);
        return rates;
    }

    /** The busy period of a queue with Poisson arrivals, Erlang service of mean 1, and finite room. */
    public static Model busyPeriod(double load, int phases, int room) {
        int n = phases * room;
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            int served = i < phases ? n : i + 1 - 2 * phases;
            rows[i][(i + 1) % phases == 0 ? served : i + 1] = phases;
            if (i + phases < n) {
                rows[i][i + phases] = load;
            }
        }
        return continuous(first(n), rows);
    }

    /** The time until all of n machines are down, with one repair at rate 1. */
    public static Model redundant(int n, double failureRate) {
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            rows[i][i + 1] = (n - i) * failureRate;
            rows[i][Math.max(0, i - 1)] = i == 0 ? 0 : 1;
        }
        return continuous(first(n), rows);
    }
}
