package org.plumbline.network;

/** What holds for all observations of one file. It is immutable; the {@code with} methods make copies. */
public final class Survey {

    /** The level that surveyors state unless they are asked for another. */
    private static final double CONFIDENCE = 0.95;

    private final String name;
    private final String description;
    private final double epoch;
    private final Geometry geometry;
    private final Statistics statistics;

    private record Geometry(Axes axes, boolean clockwise, double latitude) {}

    private record Statistics(double sigmaApriori, boolean posterior, double confidence, double tolerance) {}

    private Survey(String name, String description, double epoch, Geometry geometry, Statistics statistics) {
        this.name = name;
        this.description = description;
        this.epoch = epoch;
        this.geometry = geometry;
        this.statistics = statistics;
    }

    /** A survey with x north, clockwise angles, a flat Earth, posterior deviations, 95% confidence and a tolerance of 1 m. */
    public static Survey named(String name) {
        return new Survey(
                name, "", Double.NaN, new Geometry(Axes.NE, true, Double.NaN), new Statistics(1, true, CONFIDENCE, 1));
    }

    /** A copy with a description. */
    public Survey withDescription(String text) {
        return new Survey(name, text, epoch, geometry, statistics);
    }

    /** A copy at a decimal year. */
    public Survey withEpoch(double year) {
        return new Survey(name, description, year, geometry, statistics);
    }

    /** A copy with other axes, and angles that turn clockwise or not. */
    public Survey withAxes(Axes axes, boolean clockwise) {
        return new Survey(name, description, epoch, new Geometry(axes, clockwise, latitude()), statistics);
    }

    /** A copy whose angles are reduced for plumb lines that converge as they do at this latitude, in radians. */
    public Survey withLatitude(double radians) {
        return new Survey(name, description, epoch, new Geometry(axes(), isClockwise(), radians), statistics);
    }

    /** A copy with the a priori reference deviation, and whether reported deviations are scaled by the estimated one. */
    public Survey withSigma(double apriori, boolean posterior) {
        return new Survey(
                name, description, epoch, geometry, new Statistics(apriori, posterior, confidence(), tolerance()));
    }

    /** A copy with the confidence level of the global test. */
    public Survey withConfidence(double level) {
        return new Survey(
                name, description, epoch, geometry, new Statistics(sigmaApriori(), isPosterior(), level, tolerance()));
    }

    /** A copy with the misclosure in metres beyond which an observation is left out; for an angle, at its target. */
    public Survey withTolerance(double metres) {
        return new Survey(
                name,
                description,
                epoch,
                geometry,
                new Statistics(sigmaApriori(), isPosterior(), confidence(), metres));
    }

    /** The name of its file. */
    public String name() {
        return name;
    }

    /** The user's description. */
    public String description() {
        return description;
    }

    /** Its decimal year, or NaN. */
    public double epoch() {
        return epoch;
    }

    /** Its axes. */
    public Axes axes() {
        return geometry.axes;
    }

    /** Whether its angles turn clockwise. */
    public boolean isClockwise() {
        return geometry.clockwise;
    }

    /** See {@link #withLatitude}; NaN for a flat Earth. */
    public double latitude() {
        return geometry.latitude;
    }

    /** The a priori reference deviation. */
    public double sigmaApriori() {
        return statistics.sigmaApriori;
    }

    /** Whether reported deviations are scaled by the estimated reference deviation. */
    public boolean isPosterior() {
        return statistics.posterior;
    }

    /** The confidence level of the global test. */
    public double confidence() {
        return statistics.confidence;
    }

    /** See {@link #withTolerance}. */
    public double tolerance() {
        return statistics.tolerance;
    }
}
