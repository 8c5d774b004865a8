package org.plumbline.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.earth.Crs;

/** What holds for all observations of one file. It is immutable; the {@code with} methods make copies. */
public final class Survey {

    /** The level that surveyors state unless they are asked for another. */
    private static final double CONFIDENCE = 0.95;

    private final String name;
    private final String description;
    private final double epoch;
    private final Geometry geometry;
    private final Statistics statistics;

    private record Geometry(
            Axes axes, boolean clockwise, double latitude, @Nullable Crs crs, List<Nuisance> nuisances) {}

    private record Statistics(
            double sigmaApriori, boolean posterior, double confidence, double tolerance, boolean fieldWork) {}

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
                name,
                "",
                Double.NaN,
                new Geometry(Axes.NE, true, Double.NaN, null, List.of()),
                new Statistics(1, true, CONFIDENCE, 1, false));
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
        return with(new Geometry(axes, clockwise, latitude(), geometry.crs, nuisances()));
    }

    /** A copy whose angles are reduced for plumb lines that converge as they do at this latitude, in radians. */
    public Survey withLatitude(double radians) {
        return with(new Geometry(axes(), isClockwise(), radians, geometry.crs, nuisances()));
    }

    /** A copy whose coordinates are in a CRS. Its axes say how x and y lie against the grid's north and east. */
    public Survey withCrs(Crs crs) {
        return with(new Geometry(axes(), isClockwise(), latitude(), crs, nuisances()));
    }

    /**
     * A copy with a further effect. If its file has no observation on which that acts, it holds for the files that state none. Any
     * refraction makes the whole network's Earth curved.
     */
    public Survey withNuisance(Nuisance nuisance) {
        List<Nuisance> more =
                Stream.concat(nuisances().stream(), Stream.of(nuisance)).toList();
        return with(new Geometry(axes(), isClockwise(), latitude(), geometry.crs, more));
    }

    private Survey with(Geometry other) {
        return new Survey(name, description, epoch, other, statistics);
    }

    /** A copy with the a priori reference deviation, and whether reported deviations are scaled by the estimated one. */
    public Survey withSigma(double apriori, boolean posterior) {
        return new Survey(
                name,
                description,
                epoch,
                geometry,
                new Statistics(apriori, posterior, confidence(), tolerance(), isFieldWork()));
    }

    /** A copy with the confidence level of the global test. */
    public Survey withConfidence(double level) {
        return new Survey(
                name,
                description,
                epoch,
                geometry,
                new Statistics(sigmaApriori(), isPosterior(), level, tolerance(), isFieldWork()));
    }

    /** A copy with the misclosure in metres beyond which an observation is left out; for an angle, at its target. */
    public Survey withTolerance(double metres) {
        return new Survey(
                name,
                description,
                epoch,
                geometry,
                new Statistics(sigmaApriori(), isPosterior(), confidence(), metres, isFieldWork()));
    }

    /**
     * A copy whose observations were reduced from a field book, where side shots are many and redundancy is often slight. A good fit
     * then never makes the deviations smaller than the stated weights give them.
     */
    public Survey asFieldWork() {
        return new Survey(
                name,
                description,
                epoch,
                geometry,
                new Statistics(sigmaApriori(), isPosterior(), confidence(), tolerance(), true));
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

    /** The CRS that it states for its coordinates. */
    public Optional<Crs> crs() {
        return Optional.ofNullable(geometry.crs);
    }

    /** The effects that it states, or asks to have estimated. */
    public List<Nuisance> nuisances() {
        return geometry.nuisances;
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

    /** See {@link #asFieldWork}. */
    public boolean isFieldWork() {
        return statistics.fieldWork;
    }

    /** See {@link #withTolerance}. */
    public double tolerance() {
        return statistics.tolerance;
    }
}
