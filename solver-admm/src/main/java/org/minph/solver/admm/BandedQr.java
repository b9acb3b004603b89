package org.minph.solver.admm;

/**
 * The triangle R of a least-squares problem, built from one row at a time. The rows come in the order of their first
 * unknown, and none spans more than the band.
 *
 * <p>R is kept as √D·U with a unit triangle U, so that the Givens rotations need no square root (Gentleman 1973).
 */
final class BandedQr {
    /** Row i holds Dᵢ, then U to the right of its diagonal. */
    private final double[][] band;

    private final double[] rotatedTarget;

    /** Starts from the rows damping·x = 0, which keep R regular. */
    BandedQr(int unknowns, int width, double damping) {
        band = new double[unknowns][];
        for (int i = 0; i < unknowns; i++) {
            band[i] = new double[Math.min(width, unknowns - i)];
            band[i][0] = damping * damping;
        }
        rotatedTarget = new double[unknowns];
    }

    /** Adds the equation √weight·(row·x − target) = 0, whose entries lie in [from, to), and leaves the row zero. */
    void add(double[] row, int from, int to, double target, double weight) {
        double rest = target;
        double left = weight;
        for (int i = from; i < to; i++) {
            double lead = row[i];
            row[i] = 0;
            double gain = left * lead * lead;
            if (gain == 0) {
                continue;
            }
            double[] pivot = band[i];
            double reciprocal = 1 / (pivot[0] + gain);
            double cos = pivot[0] * reciprocal;
            double sin = left * lead * reciprocal;
            pivot[0] += gain;
            left *= cos;
            for (int k = 1; k < to - i; k++) {
                double lower = row[i + k];
                row[i + k] = lower - lead * pivot[k];
                pivot[k] = cos * pivot[k] + sin * lower;
            }
            double lower = rest;
            rest -= lead * rotatedTarget[i];
            rotatedTarget[i] = cos * rotatedTarget[i] + sin * lower;
        }
    }

    double[] minimiser() {
        double[] x = rotatedTarget.clone();
        solveUnit(x);
        return x;
    }

    double diagonal(int i) {
        return band[i][0];
    }

    /** Replaces b by (RᵀR)⁻¹b. */
    void solveNormal(double[] b) {
        solveUnitTransposed(b);
        for (int i = 0; i < b.length; i++) {
            b[i] /= band[i][0];
        }
        solveUnit(b);
    }

    /** Replaces b by R⁻ᵀb. */
    void solveTransposed(double[] b) {
        solveUnitTransposed(b);
        for (int i = 0; i < b.length; i++) {
            b[i] /= Math.sqrt(band[i][0]);
        }
    }

    /** Replaces b by U⁻ᵀb. */
    void solveUnitTransposed(double[] b) {
        for (int i = 0; i < b.length; i++) {
            double value = b[i];
            if (value != 0) {
                double[] row = band[i];
                for (int k = 1; k < row.length; k++) {
                    b[i + k] -= row[k] * value;
                }
            }
        }
    }

    private void solveUnit(double[] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            double[] row = band[i];
            double sum = b[i];
            for (int k = 1; k < row.length; k++) {
                sum -= row[k] * b[i + k];
            }
            b[i] = sum;
        }
    }
}
