package org.plumbline.diagnosis.internal.closure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value that is computed from observations, with its derivative by each of them, by their indices. */
final class Sum {
    private final Map<Integer, Double> partials = new LinkedHashMap<>();
    private double value;

    Sum(double value) {
        this.value = value;
    }

    static Sum of(double value, int observation, double partial) {
        Sum sum = new Sum(value);
        sum.partials.put(observation, partial);
        return sum;
    }

    /** The mean of angles that nearly agree but for whole turns. */
    static Sum meanAngle(List<Sum> angles) {
        double first = angles.get(0).value;
        Sum mean = new Sum(first
                + angles.stream()
                        .mapToDouble(angle -> wrap(angle.value - first))
                        .average()
                        .orElseThrow());
        angles.forEach(angle -> mean.dependOn(1.0 / angles.size(), angle));
        return mean;
    }

    /** The same angle within half a turn of zero. */
    static double wrap(double angle) {
        return Math.IEEEremainder(angle, 2 * Math.PI);
    }

    double value() {
        return value;
    }

    Map<Integer, Double> partials() {
        return partials;
    }

    /** Adds a multiple of another, in place. */
    Sum add(double factor, Sum other) {
        value += factor * other.value;
        return dependOn(factor, other);
    }

    /** Adds only the derivatives of a multiple of another, in place. */
    Sum dependOn(double factor, Sum other) {
        other.partials.forEach((observation, partial) -> partials.merge(observation, factor * partial, Double::sum));
        return this;
    }

    Sum wrapped() {
        return new Sum(wrap(value)).dependOn(1, this);
    }
}
