package org.minph.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minph.spi.LeastSquares.Affine;
import org.minph.spi.LeastSquares.Term;

/**
 * OP[P]: with P fixed, minimise ‖PA − JP‖² over A, subject to A·1 ≤ 0, −ξ ≤ aᵢᵢ ≤ 0 and 0 ≤ aᵢⱼ ≤ ξ for i ≠ j.
 *
 * <p>The objective separates by columns of A, each with the Hessian PᵀP, and the constraints by rows. The upper bounds
 * follow from the other constraints, so {@link #leastSquares} does not repeat them.
 */
public final class FixedP implements Subproblem {
    private final int n;
    private final double[] jordan;
    private final double xi;
    private final double[] p;
    private final double[] start;

    private FixedP(double[][] jordan, double xi, double[][] p, double[][] start) {
        if (!(xi > 0 && Double.isFinite(xi))) {
            throw new IllegalArgumentException("ξ must be positive and finite, but is " + xi + ".");
        }
        this.n = jordan.length;
        this.jordan = Square.flatten("J", jordan, n);
        this.xi = xi;
        this.p = Square.flatten("P", p, n);
        this.start = project(Square.flatten("The start", start, n));
    }

    /**
     * Poses the problem for any P. The start is a guess at A, and is projected.
     *
     * @throws IllegalArgumentException if the sizes differ, a number is not finite or ξ is not positive
     */
    public static FixedP of(double[][] jordan, double xi, double[][] p, double[][] start) {
        return new FixedP(jordan, xi, p, start);
    }

    /** Returns ξ, the bound on every rate. */
    public double xi() {
        return xi;
    }

    /** Returns the fixed P. */
    public double[][] p() {
        return Square.rows(p, n);
    }

    @Override
    public int order() {
        return n;
    }

    @Override
    public double[][] jordan() {
        return Square.rows(jordan, n);
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double objective(double[] point) {
        return Square.mismatch(p, point, jordan, n);
    }

    @Override
    public double violation(double[] point) {
        double worst = 0;
        for (int i = 0; i < n; i++) {
            worst = Math.max(worst, Square.rowSum(point, n, i));
            for (int j = 0; j < n; j++) {
                double rate = i == j ? -point[i * n + j] : point[i * n + j];
                worst = Math.max(worst, Math.max(-rate, rate - xi));
            }
        }
        return worst;
    }

    /** With ξ added to its diagonal entry, a feasible row is ≥ 0 and sums to at most ξ. */
    @Override
    public double[] project(double[] point) {
        double[] a = new double[n * n];
        for (int i = 0; i < n; i++) {
            double[] row = Arrays.copyOfRange(point, i * n, (i + 1) * n);
            row[i] += xi;
            double shift = Math.max(0, Square.simplexShift(row, xi));
            double leaving = 0;
            for (int j = 0; j < n; j++) {
                if (j != i) {
                    a[i * n + j] = Math.max(0, row[j] - shift);
                    leaving += a[i * n + j];
                }
            }
            a[i * n + i] = Math.min(-leaving, Math.max(-xi, point[i * n + i] - shift));
        }
        return a;
    }

    @Override
    public LeastSquares leastSquares() {
        List<Affine> residuals = new ArrayList<>();
        List<Affine> inequalities = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            List<Term> exit = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                residuals.add(residual(i, j));
                inequalities.add(new Affine(List.of(new Term(i * n + j, 1)), i == j ? xi : 0));
                exit.add(new Term(i * n + j, -1));
            }
            inequalities.add(new Affine(exit, 0));
        }
        return new LeastSquares(n * n, residuals, List.of(), inequalities);
    }

    /** Entry (i, j) of PA − JP. */
    private Affine residual(int i, int j) {
        List<Term> terms = new ArrayList<>();
        double target = 0;
        for (int k = 0; k < n; k++) {
            terms.add(new Term(k * n + j, p[i * n + k]));
            target += jordan[i * n + k] * p[k * n + j];
        }
        return new Affine(terms, -target);
    }
}
