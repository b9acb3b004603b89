package org.minph.model;

/** A sum of doubles without rounding, held as parts whose bits do not overlap, smallest first (Shewchuk 1997). */
final class ExactSum {
    private final double[] parts;
    private int size;

    ExactSum(int terms) {
        parts = new double[terms];
    }

    void add(double term) {
        if (term == 0) {
            return;
        }
        double carry = term;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            double sum = carry + parts[i];
            double lost = roundingError(carry, parts[i], sum);
            if (lost != 0) {
                parts[kept++] = lost;
            }
            carry = sum;
        }
        parts[kept] = carry;
        size = kept + 1;
    }

    /** Returns the nearest double, which has the sign of the exact sum; after an overflow it is not finite. */
    double rounded() {
        double sum = 0;
        for (int i = size - 1; i >= 0; i--) {
            double next = sum + parts[i];
            double lost = roundingError(sum, parts[i], next);
            sum = next;
            if (lost != 0) {
                // What looked like a tie is none when the smaller parts pull the same way.
                boolean pulled = i > 0 && (lost < 0) == (parts[i - 1] < 0);
                return pulled && (sum + 2 * lost) - sum == 2 * lost ? sum + 2 * lost : sum;
            }
        }
        return sum;
    }

    private static double roundingError(double a, double b, double sum) {
        return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
    }
}
