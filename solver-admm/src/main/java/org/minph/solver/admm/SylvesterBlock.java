package org.minph.solver.admm;

/**
 * The part of OP[A] that belongs to one block of J: least squares in the change of those rows of P. The unknowns are
 * the first n − 1 entries of each row; the last entry takes up their sum, so P·1 = 1 holds throughout.
 */
final class SylvesterBlock {
    private final int n;
    private final int free;
    private final int first;
    private final int end;
    private final double[] beta;
    private final double[][] jordan;
    private final int below;
    private final int above;
    private final BandedQr qr;

    /** Covers the rows [first, end) of P. */
    SylvesterBlock(double[] beta, double[][] jordan, int first, int end, double damping) {
        this.n = beta.length;
        this.free = n - 1;
        this.first = first;
        this.end = end;
        this.beta = beta;
        this.jordan = jordan;
        int lower = 0;
        int upper = 0;
        for (int i = first; i < end; i++) {
            for (int k = first; k < end; k++) {
                lower = jordan[i][k] == 0 ? lower : Math.max(lower, i - k);
                upper = jordan[i][k] == 0 ? upper : Math.max(upper, k - i);
            }
        }
        this.below = lower;
        this.above = upper;
        this.qr = new BandedQr(unknowns(), (below + 1 + above) * free, damping);
    }

    /** Factors the block and moves its rows of P to their unconstrained minimum, unless the time runs out. */
    boolean minimise(double[][] a, double[] p, Deadline deadline) {
        double[] row = new double[unknowns()];
        for (int i = first; i < end; i++) {
            if (deadline.passed()) {
                return false;
            }
            for (int j = 0; j < n; j++) {
                addEquation(i, j, a, p, row);
            }
        }
        move(p, qr.minimiser());
        return true;
    }

    /** Adds the rows of G = R⁻ᵀB, where B maps the unknowns to βP; GᵀG says how easily this block moves βP. */
    boolean addCompliance(BandedQr compliance, Deadline deadline) {
        double[][] columnsOfG = Dense.zeros(free, unknowns());
        for (int k = 0; k < free; k++) {
            for (int i = first; i < end; i++) {
                columnsOfG[k][offset(i) + k] = beta[i];
            }
            qr.solveUnitTransposed(columnsOfG[k]);
            if (k % 16 == 15 && deadline.passed()) {
                return false;
            }
        }
        double[] row = new double[free];
        for (int r = 0; r < unknowns(); r++) {
            for (int k = 0; k < free; k++) {
                row[k] = columnsOfG[k][r];
            }
            if (r % 64 == 63 && deadline.passed()) {
                return false;
            }
            compliance.add(row, 0, free, 0, 1 / qr.diagonal(r));
        }
        return true;
    }

    /** Moves its rows of P by (RᵀR)⁻¹B·force, the answer to a force on βP. */
    void yieldTo(double[] force, double[] p) {
        double[] change = new double[unknowns()];
        for (int i = first; i < end; i++) {
            for (int k = 0; k < free; k++) {
                change[offset(i) + k] = beta[i] * force[k];
            }
        }
        qr.solveNormal(change);
        move(p, change);
    }

    /** Entry (i, j) of ΔP·A − J·ΔP = JP − PA. */
    private void addEquation(int i, int j, double[][] a, double[] p, double[] row) {
        int from = Math.max(first, i - below);
        int to = Math.min(end, i + above + 1);
        double target = -p[i * n + free] * a[free][j];
        for (int k = 0; k < free; k++) {
            row[offset(i) + k] = a[k][j] - a[free][j];
            target -= p[i * n + k] * a[k][j];
        }
        for (int l = from; l < to; l++) {
            target += jordan[i][l] * p[l * n + j];
            if (j < free) {
                row[offset(l) + j] -= jordan[i][l];
            } else {
                for (int k = 0; k < free; k++) {
                    row[offset(l) + k] += jordan[i][l];
                }
            }
        }
        qr.add(row, offset(from), offset(to), target, 1);
    }

    private void move(double[] p, double[] change) {
        for (int i = first; i < end; i++) {
            double last = 1;
            for (int k = 0; k < free; k++) {
                p[i * n + k] += change[offset(i) + k];
                last -= p[i * n + k];
            }
            p[i * n + free] = last;
        }
    }

    private int offset(int row) {
        return (row - first) * free;
    }

    private int unknowns() {
        return offset(end);
    }
}
