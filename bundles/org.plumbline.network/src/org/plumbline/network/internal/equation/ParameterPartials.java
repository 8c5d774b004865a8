package org.plumbline.network.internal.equation;

import java.util.Arrays;

/** A short list of parameters with a partial for each. It is reused, and takes no room until it is needed. */
final class ParameterPartials {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_PARTIALS = {};

    private int[] indices = NO_INDICES;
    private double[] partials = NO_PARTIALS;
    private int size;

    void clear() {
        size = 0;
    }

    void add(int index, double partial) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size + 2);
            partials = Arrays.copyOf(partials, indices.length);
        }
        indices[size] = index;
        partials[size++] = partial;
    }

    void multiply(double factor) {
        for (int i = 0; i < size; i++) {
            partials[i] *= factor;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Gives each partial times a factor. */
    void passTo(ComputedObservation.Derivatives derivatives, double factor) {
        for (int i = 0; i < size; i++) {
            derivatives.byParameter(indices[i], factor * partials[i]);
        }
    }
}
