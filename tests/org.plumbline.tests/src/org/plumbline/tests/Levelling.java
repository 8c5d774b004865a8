package org.plumbline.tests;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

/** Points levelled again and again from the benchmark A, in millimetres: networks whose results have closed forms. */
public final class Levelling {
    public static final double MM = 1e-3;
    public static final int FIRST_YEAR = 2000;

    private final NetworkBuilder network = Network.builder()
            .amend(survey -> survey.withSigma(1, false))
            .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0));
    private final Set<String> declared = new HashSet<>();

    /** Readings with a standard deviation of 1 mm. */
    public Levelling readings(String point, double... values) {
        Arrays.stream(values).forEach(value -> network.add(reading(point, value)));
        return this;
    }

    /** Readings of one year. */
    public Levelling in(int year, String point, double... values) {
        Arrays.stream(values).forEach(value -> network.add(reading(point, value).withTime(year)));
        return this;
    }

    /**
     * Two readings a year, 1 mm above and below the height. Over three years a rate has a deviation of 0.5 mm a year, and
     * the epochs leave a sum of squares of 6 on 3 degrees of freedom, and a straight line the same on 4.
     */
    public Levelling yearly(String point, double... heights) {
        for (int i = 0; i < heights.length; i++) {
            in(FIRST_YEAR + i, point, heights[i] - 1, heights[i] + 1);
        }
        return this;
    }

    public Network network() {
        return network.build();
    }

    private Observation reading(String point, double value) {
        if (declared.add(point)) {
            network.point(NetworkPoint.named(point).withHeight(Status.ADJUSTED, 0));
        }
        return Observation.of(Kind.HEIGHT_DIFFERENCE, "A", point, value * MM, MM);
    }

    /** The sum of squares about the mean, per degree of freedom. */
    public static double sampleVariance(double... values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum() / (values.length - 1);
    }
}
