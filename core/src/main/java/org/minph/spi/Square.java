package org.minph.spi;

import java.util.Arrays;

/** Square matrices stored row by row. */
final class Square {
    private Square() {}

    static double[] flatten(String name, double[][] rows, int n) {
        if (n == 0 || rows.length != n) {
            throw new IllegalArgumentException(name + " must have " + n + " rows, and at least one.");
        }
        double[] flat = new double[n * n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(requireFinite(name, rows[i], n), 0, flat, i * n, n);
        }
        return flat;
    }

    static double[] requireFinite(String name, double[] values, int length) {
        boolean valid = values.length == length;
        for (double value : values) {
            valid &= Double.isFinite(value);
        }
        if (!valid) {
            throw new IllegalArgumentException(name + " must have rows of " + length + " finite numbers.");
        }
        return values;
    }

    static double[][] rows(double[] flat, int n) {
        double[][] rows = new double[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = Arrays.copyOfRange(flat, i * n, (i + 1) * n);
        }
        return rows;
    }

    static double rowSum(double[] flat, int n, int row) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += flat[row * n + j];
        }
        return sum;
    }

    /** ‖PA − JP‖². */
    static double mismatch(double[] p, double[] a, double[] jordan, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double entry = 0;
                for (int k = 0; k < n; k++) {
                    entry += p[i * n + k] * a[k * n + j] - jordan[i * n + k] * p[k * n + j];
                }
                sum += entry * entry;
            }
        }
        return sum;
    }

    /** The τ with Σ max(vᵢ − τ, 0) = total > 0: the projection onto a simplex subtracts it and clips. */
    static double simplexShift(double[] values, double total) {
        double shift = Double.NEGATIVE_INFINITY;
        int above = values.length + 1;
        while (true) { // Newton's method on a convex, piecewise linear function ends on its root
            double sum = 0;
            int count = 0;
            for (double value : values) {
                if (value > shift) {
                    sum += value;
                    count++;
                }
            }
            if (count == 0 || count >= above) {
                return shift;
            }
            above = count;
            shift = (sum - total) / count;
        }
    }
}
