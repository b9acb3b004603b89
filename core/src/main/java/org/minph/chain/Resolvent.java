package org.minph.chain;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * Solves with sI − A by the elimination of Grassmann, Taksar and Heyman. Each pivot is rebuilt as s plus the weights
 * that leave its state, so nothing cancels however stiff the chain is; zeros are skipped, so a sparse chain is cheap.
 * This is the inner loop of the search: vectors are pairs of arrays, and one instance is reused.
 */
public final class Resolvent {
    private final int m;
    /** Above the diagonal the remaining weights, below it the multipliers, in column m the excess s + exit. */
    private final double[][] re;

    private final double[][] im;
    private final Vector pivots;
    private final Vector reciprocals;
    /** The columns before m in which a row can be nonzero during the elimination are those from begin up to end. */
    private final int[] begin;

    private final int[] end;
    private final double[][] weights;

    private final Vector scratch;

    /** A complex vector. */
    public static final class Vector {
        public final double[] re;
        public final double[] im;

        public Vector(int size) {
            re = new double[size];
            im = new double[size];
        }

        public double abs(int i) {
            return Math.hypot(re[i], im[i]);
        }
    }

    public Resolvent(int order) {
        m = order;
        re = new double[m][m + 1];
        im = new double[m][m + 1];
        pivots = new Vector(m);
        reciprocals = new Vector(m);
        begin = new int[m];
        end = new int[m];
        weights = new double[m][];
        scratch = new Vector(m + 1);
    }

    /** Takes the chain for the factorisations that follow, which must not change until the last of them. */
    public void load(Chain chain) {
        for (int i = 0; i < m; i++) {
            double[] row = chain.row(i);
            int first = 0;
            while (first < i && row[first] == 0) {
                first++;
            }
            int last = m - 1;
            while (last > i && row[last] == 0) {
                last--;
            }
            weights[i] = row;
            begin[i] = first;
            end[i] = last + 1;
            for (int k = first; k < i; k++) {
                end[i] = Math.max(end[i], end[k]);
            }
        }
    }

    public void factor(Chain chain, double sRe, double sIm) {
        load(chain);
        factor(sRe, sIm);
    }

    public void factor(double sRe, double sIm) {
        for (int i = 0; i < m; i++) {
            double[] x = re[i];
            double[] y = im[i];
            System.arraycopy(weights[i], begin[i], x, begin[i], end[i] - begin[i]);
            Arrays.fill(y, begin[i], end[i], 0);
            x[m] = weights[i][m] + sRe;
            y[m] = sIm;
            for (int k = begin[i]; k < i; k++) {
                if (x[k] != 0 || y[k] != 0) {
                    eliminate(x, y, k);
                }
            }
            double a = x[m];
            double b = y[m];
            for (int j = i + 1; j < end[i]; j++) {
                a += x[j];
                b += y[j];
            }
            double inverseNorm = 1 / (a * a + b * b);
            pivots.re[i] = a;
            pivots.im[i] = b;
            reciprocals.re[i] = a * inverseNorm;
            reciprocals.im[i] = -b * inverseNorm;
        }
    }

    private void eliminate(double[] x, double[] y, int k) {
        double a = x[k] * reciprocals.re[k] - y[k] * reciprocals.im[k];
        double b = x[k] * reciprocals.im[k] + y[k] * reciprocals.re[k];
        double[] pivotRe = re[k];
        double[] pivotIm = im[k];
        x[k] = a;
        y[k] = b;
        for (int j = k + 1; j < end[k]; j++) {
            x[j] += a * pivotRe[j] - b * pivotIm[j];
            y[j] += a * pivotIm[j] + b * pivotRe[j];
        }
        x[m] += a * pivotRe[m] - b * pivotIm[m];
        y[m] += a * pivotIm[m] + b * pivotRe[m];
    }

    /** Returns the pivots, whose product is det(sI − A). */
    public Vector pivots() {
        return pivots;
    }

    /** Replaces the column v by (sI − A)⁻¹·v. */
    public void solveColumn(Vector v) {
        for (int i = 1; i < m; i++) {
            accumulate(v, i, begin[i], i);
        }
        for (int i = m - 1; i >= 0; i--) {
            accumulate(v, i, i + 1, end[i]);
            divide(v, i);
        }
    }

    /** Replaces the row u by u·(sI − A)⁻¹. */
    public void solveRow(Vector u) {
        for (int i = 0; i < m; i++) {
            divide(u, i);
            spread(u, i, i + 1, end[i]);
        }
        for (int i = m - 1; i > 0; i--) {
            spread(u, i, begin[i], i);
        }
    }

    private void accumulate(Vector v, int i, int from, int to) {
        double a = v.re[i];
        double b = v.im[i];
        double[] x = re[i];
        double[] y = im[i];
        for (int j = from; j < to; j++) {
            a += x[j] * v.re[j] - y[j] * v.im[j];
            b += x[j] * v.im[j] + y[j] * v.re[j];
        }
        v.re[i] = a;
        v.im[i] = b;
    }

    private void spread(Vector u, int i, int from, int to) {
        double a = u.re[i];
        double b = u.im[i];
        double[] x = re[i];
        double[] y = im[i];
        for (int j = from; j < to; j++) {
            u.re[j] += a * x[j] - b * y[j];
            u.im[j] += a * y[j] + b * x[j];
        }
    }

    private void divide(Vector v, int i) {
        double a = v.re[i];
        v.re[i] = a * reciprocals.re[i] - v.im[i] * reciprocals.im[i];
        v.im[i] = a * reciprocals.im[i] + v.im[i] * reciprocals.re[i];
    }

    /** Sets u to alpha·(sI − A)⁻¹. */
    public void occupation(Chain chain, Vector u) {
        System.arraycopy(chain.row(m), 0, u.re, 0, m);
        Arrays.fill(u.im, 0);
        solveRow(u);
    }

    /** Sets v to the transforms from each state, (sI − A)⁻¹·exit followed by 1, and returns that from the start. */
    public Complex transforms(Chain chain, Vector v) {
        for (int i = 0; i < m; i++) {
            v.re[i] = chain.row(i)[m];
            v.im[i] = 0;
        }
        v.re[m] = 1;
        solveColumn(v);
        double[] alpha = chain.row(m);
        double a = 0;
        double b = 0;
        for (int i = 0; i <= m; i++) {
            a += alpha[i] * v.re[i];
            b += alpha[i] * v.im[i];
        }
        return Complex.ofCartesian(a, b);
    }

    public Complex transform(Chain chain, Complex s) {
        factor(chain, s.getReal(), s.getImaginary());
        return transforms(chain, scratch);
    }

    /** Returns alpha·(−A)⁻ᵏ·1 = E[X^k]/k! for k = 1..count; the moments are rising factorial ones in discrete time. */
    public double[] series(Chain chain, int count) {
        factor(chain, 0, 0);
        System.arraycopy(chain.row(m), 0, scratch.re, 0, m);
        Arrays.fill(scratch.im, 0);
        double[] series = new double[count];
        for (int k = 0; k < count; k++) {
            solveRow(scratch);
            for (int i = 0; i < m; i++) {
                series[k] += scratch.re[i];
            }
        }
        return series;
    }
}
