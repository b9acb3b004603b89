package org.minph.search;

import java.util.Arrays;
import org.minph.chain.Chain;

/**
 * The coordinates in which a chain is refined: one for each positive weight, such that every point is a valid chain.
 * Rows of probabilities are rescaled to sum 1 after each move.
 */
final class Unknowns {
    private static final double LONGEST_STEP = 4;

    /** The unknowns of row i are those from first[i] up to first[i + 1]. */
    final int[] first;

    final int[] column;
    private final Scale scale;
    private final double[] slopes;

    enum Scale {
        /** Logarithms, which make a stiff chain as easy as a balanced one. */
        LOGARITHM,
        /** Square roots of the weights' shares in their row, which can reach an exact zero and leave it. */
        ROOT
    }

    Unknowns(Chain chain, Scale scale) {
        int size = chain.order() + 1;
        int[] columns = new int[size * size];
        first = new int[size + 1];
        int count = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (chain.row(i)[j] > 0) {
                    columns[count++] = j;
                }
            }
            first[i + 1] = count;
        }
        this.column = Arrays.copyOf(columns, count);
        this.scale = scale;
        this.slopes = new double[count];
    }

    int count() {
        return column.length;
    }

    /** Turns derivatives by the weights into derivatives by these coordinates, in place. */
    void chainRule(Chain chain, double[][] jacobian) {
        for (int i = 0; i <= chain.order(); i++) {
            double[] row = chain.row(i);
            double total = chain.isStochastic(i) ? 1 : chain.rate(i);
            for (int k = first[i]; k < first[i + 1]; k++) {
                slopes[k] = scale == Scale.LOGARITHM ? row[column[k]] : Math.sqrt(row[column[k]] * total);
            }
            for (double[] derivatives : jacobian) {
                double mean = 0;
                for (int k = first[i]; k < first[i + 1] && chain.isStochastic(i); k++) {
                    mean += row[column[k]] * derivatives[k];
                }
                for (int k = first[i]; k < first[i + 1]; k++) {
                    derivatives[k] = slopes[k] * (derivatives[k] - mean);
                }
            }
        }
    }

    /** Sets the chain {@code to} to {@code from} moved by a step. */
    void move(Chain from, double[] step, Chain to) {
        for (int i = 0; i <= from.order(); i++) {
            double[] source = from.row(i);
            double[] target = to.row(i);
            double rootOfTotal = scale == Scale.LOGARITHM || from.isStochastic(i) ? 1 : Math.sqrt(from.rate(i));
            for (int k = first[i]; k < first[i + 1]; k++) {
                double clipped = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[k]));
                if (scale == Scale.LOGARITHM) {
                    target[column[k]] = source[column[k]] * Math.exp(clipped);
                } else {
                    double root = Math.sqrt(source[column[k]]) + rootOfTotal * clipped / 2;
                    target[column[k]] = root * root;
                }
            }
        }
        to.normalise();
    }
}
