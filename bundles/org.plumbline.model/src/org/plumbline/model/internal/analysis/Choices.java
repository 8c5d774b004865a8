package org.plumbline.model.internal.analysis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Distributions;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.internal.text.Words;

/** Resolves the observations and points that users name in options, and picks the largest of some values. */
public final class Choices {
    private static final double TIE = 1e-9;

    private Choices() {}

    public static int observation(Catalogue catalogue, String number, String option) {
        int index = number.strip().matches("\\d{1,9}") ? catalogue.indexOf(Integer.parseInt(number.strip())) : -1;
        if (index < 0) {
            throw AdjustmentException.usage(
                    option + " names '" + number + "', which is not the number of an observation in use");
        }
        return index;
    }

    /** The place of a name in a list. */
    public static int named(List<String> names, String name, String option) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw AdjustmentException.usage(option + " names '" + name + "', which is not among: " + Words.list(names)
                    + "." + Words.suggestion(name, names));
        }
        return index;
    }

    /** The index of the largest value that is not NaN, near ties going to the lowest; -1 if there is none. */
    public static int largest(int count, IntToDoubleFunction value) {
        double top = IntStream.range(0, count)
                .mapToDouble(value)
                .filter(one -> !Double.isNaN(one))
                .max()
                .orElse(Double.NaN);
        return IntStream.range(0, count)
                .filter(i -> value.applyAsDouble(i) == top || value.applyAsDouble(i) >= top - TIE * Math.abs(top))
                .findFirst()
                .orElse(-1);
    }

    /** The limit of a residual that is scaled by the estimated deviation (R10); infinite without two degrees of freedom. */
    public static double studentisedLimit(double significance, int degrees) {
        if (degrees < 2) {
            return Double.POSITIVE_INFINITY;
        }
        double t = Distributions.studentLimit(significance / 2, degrees - 1);
        return t * Math.sqrt(degrees / (degrees - 1 + t * t));
    }
}
