package org.minph.solver.admm;

/** The factor L of a positive definite LLᵀ, in storage that is reused for any size up to its capacity. */
final class Cholesky {
    /** The lower triangle to factor, and then L with the reciprocals of its diagonal. */
    final double[][] lower;

    private int size;

    Cholesky(int capacity) {
        lower = new double[capacity][];
        for (int i = 0; i < capacity; i++) {
            lower[i] = new double[i + 1];
        }
    }

    /** Factors the leading part of {@link #lower}. A pivot lost to rounding is raised to the level of that rounding. */
    void factor(int leading) {
        size = leading;
        for (int i = 0; i < size; i++) {
            double[] row = lower[i];
            for (int k = 0; k < i; k++) {
                row[k] = (row[k] - Dense.dot(row, lower[k], k)) * lower[k][k];
            }
            row[i] = 1 / Math.sqrt(Math.max(row[i] - Dense.dot(row, row, i), 1e-15 * row[i]));
        }
    }

    /** Replaces the leading part of b by (LLᵀ)⁻¹b. */
    void solve(double[] b) {
        for (int i = 0; i < size; i++) {
            b[i] = (b[i] - Dense.dot(lower[i], b, i)) * lower[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = b[i] * row[i];
            b[i] = value;
            for (int k = 0; k < i; k++) {
                b[k] -= row[k] * value;
            }
        }
    }
}
