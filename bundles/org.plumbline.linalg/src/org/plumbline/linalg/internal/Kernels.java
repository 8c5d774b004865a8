package org.plumbline.linalg.internal;

/**
 * The dense inner loops. Their shape is what Java 17 turns into vector instructions without the incubating Vector API:
 * every column is an array of its own, all are read at the same index, and each loop stands in a small method. Four
 * sources to a pass keep the target in registers. There is no fused multiply-add, so all machines give the same bits.
 */
public final class Kernels {
    private Kernels() {}

    /** {@code target[i] -= sum of factors[k] * sources[k][i]}, for k in [first, last) and i in [from, to). */
    public static void subtract(
            double[] target, double[][] sources, double[] factors, int first, int last, int from, int to) {
        int k = first;
        for (; k + 3 < last; k += 4) {
            subtractFour(target, sources, factors, k, from, to);
        }
        for (; k + 1 < last; k += 2) {
            subtractTwo(target, sources, factors, k, from, to);
        }
        if (k < last) {
            subtractOne(target, sources[k], factors[k], from, to);
        }
    }

    private static void subtractFour(double[] target, double[][] sources, double[] factors, int k, int from, int to) {
        double[] a = sources[k];
        double[] b = sources[k + 1];
        double[] c = sources[k + 2];
        double[] d = sources[k + 3];
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int i = from; i < to; i++) {
            target[i] -= fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]);
        }
    }

    private static void subtractTwo(double[] target, double[][] sources, double[] factors, int k, int from, int to) {
        double[] a = sources[k];
        double[] b = sources[k + 1];
        double fa = factors[k];
        double fb = factors[k + 1];
        for (int i = from; i < to; i++) {
            target[i] -= fa * a[i] + fb * b[i];
        }
    }

    /** {@code target[i] -= factor * source[i]}, for i in [from, to). */
    public static void subtractOne(double[] target, double[] source, double factor, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] -= factor * source[i];
        }
    }

    /** The scalar product of the first values. The compiler may not reorder a sum, so four run side by side. */
    public static double dot(double[] left, double[] right, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            a += left[i] * right[i];
            b += left[i + 1] * right[i + 1];
            c += left[i + 2] * right[i + 2];
            d += left[i + 3] * right[i + 3];
        }
        for (; i < length; i++) {
            a += left[i] * right[i];
        }
        return a + b + (c + d);
    }

    public static double dot(double[] left, double[] right) {
        return dot(left, right, left.length);
    }
}
