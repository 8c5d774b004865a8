package org.plumbline.network.internal.equation;

import java.util.Arrays;

/** A short list of parameters with a slope for each. It is reused, and takes no room until it is needed. */
final class ParameterSlopes {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_SLOPES = {};

    private int[] indices = NO_INDICES;
    private double[] slopes = NO_SLOPES;
    private int size;

    void clear() {
        size = 0;
    }

    void add(int index, double slope) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size + 2);
            slopes = Arrays.copyOf(slopes, indices.length);
        }
        indices[size] = index;
        slopes[size++] = slope;
    }

    void multiply(double factor) {
        for (int i = 0; i < size; i++) {
            slopes[i] *= factor;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Gives each slope times a factor. */
    void passTo(Evaluation.Derivatives derivatives, double factor) {
        for (int i = 0; i < size; i++) {
            derivatives.byParameter(indices[i], factor * slopes[i]);
        }
    }
}
