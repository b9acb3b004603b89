package org.minph.solver.admm;

/** Kernels on small arrays, none of which allocates but {@link #zeros}. */
final class Dense {
    private Dense() {}

    /** Faster than {@code new double[count][length]}, which calls into the runtime. */
    static double[][] zeros(int count, int length) {
        double[][] arrays = new double[count][];
        for (int i = 0; i < count; i++) {
            arrays[i] = new double[length];
        }
        return arrays;
    }

    static void copy(double[][] from, double[][] to) {
        for (int i = 0; i < from.length; i++) {
            System.arraycopy(from[i], 0, to[i], 0, from[i].length);
        }
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    static void addScaled(double[] sum, double factor, double[] x) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * x[i];
        }
    }

    static double largest(double[][] arrays) {
        double largest = 0;
        for (double[] array : arrays) {
            for (double value : array) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest;
    }
}
