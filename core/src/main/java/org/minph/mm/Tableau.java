package org.minph.mm;

import java.util.Arrays;
import org.minph.model.Time;

/**
 * A pair (alpha, A) as one square table: A, with the exits as a last column and alpha as a last row.
 *
 * <p>A move (i, j, b) is the similarity B = I + b·eᵢ(eⱼ − eᵢ)ᵀ. It shifts the share b of column i to column j, and
 * then turns row i into (row i − b·row j)/(1 − b), so it is judged and made in O(n).
 */
final class Tableau {
    final int order;
    private final double[][] cells;
    private final double leastDiagonal;

    // The cells of wrong sign, worst first.
    private final int[] faultRows;
    private final int[] faultColumns;
    private final double[] faults;
    private int faultCount;

    Tableau(double[] alpha, double[][] matrix, Time time) {
        order = alpha.length;
        leastDiagonal = time == Time.DISCRETE ? -1 : Double.NEGATIVE_INFINITY;
        cells = new double[order + 1][];
        for (int i = 0; i < order; i++) {
            cells[i] = Arrays.copyOf(matrix[i], order + 1);
            cells[i][order] = -Arrays.stream(matrix[i]).sum();
        }
        cells[order] = Arrays.copyOf(alpha, order + 1);
        faults = new double[cells.length * cells.length];
        faultRows = new int[faults.length];
        faultColumns = new int[faults.length];
        listFaults();
    }

    double[] alpha() {
        return Arrays.copyOf(cells[order], order);
    }

    double[][] matrix() {
        double[][] matrix = new double[order][];
        Arrays.setAll(matrix, i -> Arrays.copyOf(cells[i], order));
        return matrix;
    }

    double error(Measure measure) {
        double error = 0;
        for (int k = 0; k < faultCount; k++) {
            error = measure.combine(error, faults[k]);
        }
        return error;
    }

    /** Returns the error of the cells that no move (i, j, ·) changes, or stops early at one that is enough. */
    double errorApartFrom(int i, int j, Measure measure, double enough) {
        double error = 0;
        for (int k = 0; k < faultCount && error < enough; k++) {
            if (faultRows[k] != i && faultColumns[k] != i && faultColumns[k] != j) {
                error += faults[k];
                if (measure == Measure.WORST) {
                    break;
                }
            }
        }
        return error;
    }

    /** Returns the error after a move, given that of the unchanged cells, or stops early at one that is enough. */
    double errorAfter(int i, int j, double b, Measure measure, double unchanged, double enough) {
        double[] own = cells[i];
        double[] other = cells[j];
        double scale = 1 / (1 - b);
        double corner = own[i] - b * other[i];
        double error = measure.combine(unchanged, leastDiagonal - corner);
        error = measure.combine(error, -(own[j] - b * other[j] + b * corner) * scale);
        for (int k = 0; k <= order && error < enough; k++) {
            if (k != i) {
                double[] row = cells[k];
                error = measure.combine(error, -row[i] * (1 - b));
                error = measure.combine(error, (k == j ? leastDiagonal : 0) - (row[j] + b * row[i]));
                if (k != j) {
                    error = measure.combine(error, -(own[k] - b * other[k]) * scale);
                }
            }
        }
        return error;
    }

    void move(int i, int j, double b) {
        for (double[] row : cells) {
            row[j] += b * row[i];
            row[i] *= 1 - b;
        }
        for (int k = 0; k <= order; k++) {
            cells[i][k] = (cells[i][k] - b * cells[j][k]) / (1 - b);
        }
        listFaults();
    }

    private void listFaults() {
        faultCount = 0;
        for (int i = 0; i <= order; i++) {
            for (int j = 0; j <= order; j++) {
                double fault = (i == j ? leastDiagonal : 0) - cells[i][j];
                if (fault > 0) {
                    insert(i, j, fault);
                }
            }
        }
    }

    private void insert(int row, int column, double fault) {
        int place = faultCount++;
        for (; place > 0 && faults[place - 1] < fault; place--) {
            faults[place] = faults[place - 1];
            faultRows[place] = faultRows[place - 1];
            faultColumns[place] = faultColumns[place - 1];
        }
        faults[place] = fault;
        faultRows[place] = row;
        faultColumns[place] = column;
    }
}
