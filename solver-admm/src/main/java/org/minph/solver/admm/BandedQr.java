package org.minph.solver.admm;

/**
 * The triangle R of a least-squares problem, built by Givens rotations from one row at a time. The rows come in the
 * order of their first unknown, and none spans more than the band.
 */
final class BandedQr {
    /** Row i holds R from its diagonal on. */
    private final double[][] band;

    private final double[] rotatedTarget;

    /** Starts from the rows damping·x = 0, which keep R regular. */
    BandedQr(int unknowns, int width, double damping) {
        band = new double[unknowns][];
        for (int i = 0; i < unknowns; i++) {
            band[i] = new double[Math.min(width, unknowns - i)];
            band[i][0] = damping;
        }
        rotatedTarget = new double[unknowns];
    }

    /** Adds the equation row·x = target, whose entries lie in [from, to), and leaves the row zero. */
    void add(double[] row, int from, int to, double target) {
        double rest = target;
        for (int i = from; i < to; i++) {
            if (row[i] == 0) {
                continue;
            }
            double[] pivot = band[i];
            double radius = Math.sqrt(pivot[0] * pivot[0] + row[i] * row[i]);
            double cos = pivot[0] / radius;
            double sin = row[i] / radius;
            pivot[0] = radius;
            row[i] = 0;
            for (int k = 1; k < to - i; k++) {
                double upper = pivot[k];
                pivot[k] = cos * upper + sin * row[i + k];
                row[i + k] = cos * row[i + k] - sin * upper;
            }
            double upper = rotatedTarget[i];
            rotatedTarget[i] = cos * upper + sin * rest;
            rest = cos * rest - sin * upper;
        }
    }

    double[] minimiser() {
        double[] x = rotatedTarget.clone();
        solve(x);
        return x;
    }

    /** Replaces b by R⁻¹b. */
    void solve(double[] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            double[] row = band[i];
            double sum = b[i];
            for (int k = 1; k < row.length; k++) {
                sum -= row[k] * b[i + k];
            }
            b[i] = sum / row[0];
        }
    }

    /** Replaces b by R⁻ᵀb. */
    void solveTransposed(double[] b) {
        for (int i = 0; i < b.length; i++) {
            if (b[i] != 0) {
                double[] row = band[i];
                double value = b[i] / row[0];
                b[i] = value;
                for (int k = 1; k < row.length; k++) {
                    b[i + k] -= row[k] * value;
                }
            }
        }
    }
}
