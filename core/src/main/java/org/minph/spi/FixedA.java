package org.minph.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minph.spi.LeastSquares.Affine;
import org.minph.spi.LeastSquares.Term;

/**
 * OP[A]: with A fixed, minimise ‖PA − JP‖² over P, subject to P·1 = 1 and βP ≥ 0.
 *
 * <p>The objective and the equalities separate by the {@link #blockSizes blocks} of J; only βP ≥ 0 couples them.
 */
public final class FixedA implements Subproblem {
    private final int n;
    private final double[] beta;
    private final double[] jordan;
    private final double[] a;
    private final double[] start;

    private FixedA(double[] beta, double[][] jordan, double[][] a, double[][] start) {
        this.n = jordan.length;
        this.jordan = Square.flatten("J", jordan, n);
        this.beta = Square.requireFinite("β", beta.clone(), n);
        this.a = Square.flatten("A", a, n);
        this.start = project(Square.flatten("The start", start, n));
    }

    /**
     * Poses the problem for a β that sums to 1 and any A. The start is a guess at P, and is projected.
     *
     * @throws IllegalArgumentException if the sizes differ or a number is not finite
     */
    public static FixedA of(double[] beta, double[][] jordan, double[][] a, double[][] start) {
        return new FixedA(beta, jordan, a, start);
    }

    /** Returns β. */
    public double[] beta() {
        return beta.clone();
    }

    /** Returns the fixed A. */
    public double[][] a() {
        return Square.rows(a, n);
    }

    /** Returns the sizes of the diagonal blocks of J, from the top. */
    public int[] blockSizes() {
        int[] sizes = new int[n];
        int count = 0;
        int reach = 0;
        for (int i = 0; i < n; i++) {
            for (int j = reach + 1; j < n; j++) {
                if (jordan[i * n + j] != 0 || jordan[j * n + i] != 0) {
                    reach = j;
                }
            }
            sizes[count]++;
            if (reach == i) {
                count++;
                reach++;
            }
        }
        return Arrays.copyOf(sizes, count);
    }

    /** Returns βP at a point. */
    public double[] alpha(double[] point) {
        double[] alpha = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                alpha[j] += beta[i] * point[i * n + j];
            }
        }
        return alpha;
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
        return Square.mismatch(point, a, jordan, n);
    }

    @Override
    public double violation(double[] point) {
        double[] alpha = alpha(point);
        double worst = 0;
        for (int i = 0; i < n; i++) {
            worst = Math.max(worst, Math.max(-alpha[i], Math.abs(Square.rowSum(point, n, i) - 1)));
        }
        return worst;
    }

    /** Centres the rows, then moves along β until βP is on the simplex; the two moves are orthogonal. */
    @Override
    public double[] project(double[] point) {
        double[] p = point.clone();
        double norm = 0;
        for (int i = 0; i < n; i++) {
            double excess = (Square.rowSum(p, n, i) - 1) / n;
            for (int j = 0; j < n; j++) {
                p[i * n + j] -= excess;
            }
            norm += beta[i] * beta[i];
        }
        double[] alpha = alpha(p);
        // Keeps the mass that βP has, not 1: a large β sums to 1 only roughly, and the row sums must not move.
        double mass = Square.rowSum(alpha, n, 0);
        double shift = Square.simplexShift(alpha, mass > 0 ? mass : 1);
        for (int j = 0; j < n; j++) {
            double move = -Math.min(alpha[j], shift) / norm;
            for (int i = 0; i < n; i++) {
                p[i * n + j] += beta[i] * move;
            }
        }
        return p;
    }

    @Override
    public LeastSquares leastSquares() {
        List<Affine> residuals = new ArrayList<>();
        List<Affine> rowSums = new ArrayList<>();
        List<Affine> alphas = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            List<Term> row = new ArrayList<>();
            List<Term> column = new ArrayList<>();
            for (int j = 0; j < n; j++) {
                residuals.add(residual(i, j));
                row.add(new Term(i * n + j, 1));
                column.add(new Term(j * n + i, beta[j]));
            }
            rowSums.add(new Affine(row, -1));
            alphas.add(new Affine(column, 0));
        }
        return new LeastSquares(n * n, residuals, rowSums, alphas);
    }

    /** Entry (i, j) of PA − JP. */
    private Affine residual(int i, int j) {
        List<Term> terms = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            terms.add(new Term(i * n + k, a[k * n + j] - (k == j ? jordan[i * n + i] : 0)));
            if (k != i) {
                terms.add(new Term(k * n + j, -jordan[i * n + k]));
            }
        }
        return new Affine(terms, 0);
    }
}
