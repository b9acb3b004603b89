package org.minph.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.minph.model.ExactNumber;
import org.minph.model.PhaseType;
import org.minph.model.Problem;
import org.minph.model.Time;

/** A pair, with its transform by Faddeev and LeVerrier's exact recursion, which shares nothing with the library. */
public final class Model {
    public final Time time;
    public final double[] alpha;
    public final double[][] matrix;
    /** Monic, highest power first, in s, or in discrete time in 1/z. */
    private final List<BigDecimal> p = new ArrayList<>();

    private final List<BigDecimal> q = new ArrayList<>(List.of(BigDecimal.ONE));

    public Model(Time time, double[] alpha, double[][] matrix) {
        this.time = time;
        this.alpha = alpha;
        this.matrix = matrix;
        int n = alpha.length;
        BigDecimal atom = BigDecimal.ONE.subtract(sum(alpha));
        p.add(atom);
        BigDecimal[][] adjugate = new BigDecimal[n][n];
        for (BigDecimal[] row : adjugate) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        for (int k = 1; k <= n; k++) {
            BigDecimal term = BigDecimal.ZERO;
            for (int j = 0; j < n; j++) {
                adjugate[j][j] = adjugate[j][j].add(q.get(k - 1));
                BigDecimal exit =
                        BigDecimal.valueOf(time == Time.DISCRETE ? 1 : 0).subtract(sum(matrix[j]));
                term = term.add(dot(alpha, adjugate, j).multiply(exit));
            }
            BigDecimal[][] next = new BigDecimal[n][n];
            BigDecimal trace = BigDecimal.ZERO;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    next[i][j] = dot(matrix[i], adjugate, j);
                }
                trace = trace.add(next[i][i]);
            }
            adjugate = next;
            q.add(trace.divide(BigDecimal.valueOf(-k)));
            p.add(term.add(atom.multiply(q.get(k))));
        }
    }

    public static Model of(PhaseType chain) {
        return new Model(chain.time(), chain.alpha(), chain.matrix());
    }

    private static BigDecimal sum(double[] values) {
        return Arrays.stream(values).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal dot(double[] row, BigDecimal[][] columns, int j) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < row.length; i++) {
            sum = row[i] == 0 ? sum : sum.add(new BigDecimal(row[i]).multiply(columns[i][j]));
        }
        return sum;
    }

    public int order() {
        return alpha.length;
    }

    public Problem pair() {
        return Problem.ofPair(alpha, matrix).withTime(time);
    }

    /** The coefficients, marked as exact however long they are. */
    public Problem exact() {
        return coefficients(
                number -> ExactNumber.of(number.numerator(), number.denominator(), 0), MathContext.UNLIMITED);
    }

    /** The coefficients in an arbitrary scale, rounded to this many digits. */
    public Problem rounded(int digits) {
        return coefficients(number -> number, new MathContext(digits));
    }

    private Problem coefficients(UnaryOperator<ExactNumber> mark, MathContext context) {
        List<List<ExactNumber>> both = new ArrayList<>();
        for (List<BigDecimal> polynomial : List.of(p, q)) {
            List<ExactNumber> numbers = new ArrayList<>();
            for (BigDecimal coefficient : polynomial) {
                numbers.add(mark.apply(ExactNumber.of(coefficient.multiply(BigDecimal.valueOf(Math.PI), context))));
            }
            if (time == Time.CONTINUOUS) {
                Collections.reverse(numbers);
            }
            both.add(numbers);
        }
        return new Problem.Coefficients(time, both.get(0), both.get(1));
    }

    /** L(s) at a real s ≥ 0, or G(1/(s + 1)). */
    public double transform(double s) {
        BigDecimal x = new BigDecimal(s).add(BigDecimal.valueOf(time == Time.DISCRETE ? 1 : 0));
        BigDecimal top = p.stream()
                .reduce(BigDecimal.ZERO, (sum, next) -> sum.multiply(x).add(next));
        BigDecimal bottom = q.stream()
                .reduce(BigDecimal.ZERO, (sum, next) -> sum.multiply(x).add(next));
        return top.divide(bottom, MathContext.DECIMAL64).doubleValue();
    }

    /** The greatest difference on the positive axis, which the maximum principle puts below the error. */
    public double distance(Model other) {
        double worst = 0;
        for (double s = 0x1p-40; s < 0x1p40; s *= 4) {
            worst = Math.max(worst, Math.abs(transform(s) - other.transform(s)));
        }
        return worst;
    }
}
