package org.plumbline.network;

import java.util.List;
import java.util.function.UnaryOperator;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Unit;

/** One scalar observation, in metres or radians. It is immutable; the {@code with} methods make copies. */
public final class Observation {
    /** Shares that were written with five decimals miss their sum by less. */
    private static final double SHARE_ROUNDING = 1e-4;

    private final Kind kind;
    private final String from;
    private final String to;
    private final double value;
    private final double deviation;
    private final Details details;
    private final Standing standing;

    /** What few observations have. */
    private record Standing(
            String referenceFrame, double frameEpoch, boolean ignored, List<VarianceTerm> terms, double routeLength) {
        static final Standing PLAIN = new Standing("", Double.NaN, false, List.of(), Double.NaN);
    }

    private record Details(
            String backsight,
            double instrumentHeight,
            double targetHeight,
            Unit unit,
            String group,
            String label,
            double time,
            int line) {}

    private Observation(
            Kind kind, String from, String to, double value, double deviation, Details details, Standing standing) {
        this.kind = kind;
        this.from = from;
        this.to = to;
        this.value = value;
        this.deviation = deviation;
        this.details = details;
        this.standing = standing;
    }

    /**
     * Makes an observation.
     *
     * @param to the target; empty for a coordinate
     * @param value NaN if it is only planned
     * @param deviation its standard deviation, in the value's unit
     */
    public static Observation of(Kind kind, String from, String to, double value, double deviation) {
        return new Observation(
                kind,
                from,
                to,
                value,
                deviation,
                new Details("", 0, 0, kind.isAngular() ? Unit.GON : Unit.METRE, "", "", Double.NaN, 0),
                Standing.PLAIN);
    }

    /** A copy with another standard deviation. */
    public Observation withDeviation(double newDeviation) {
        return new Observation(kind, from, to, value, newDeviation, details, standing);
    }

    /** A copy with another kind and value, such as the same line reduced. */
    public Observation withReading(Kind newKind, double newValue) {
        return new Observation(newKind, from, to, newValue, deviation, details, standing);
    }

    /** A copy with the backsight that an angle needs. */
    public Observation withBacksight(String id) {
        return with(new Details(id, instrumentHeight(), targetHeight(), unit(), group(), label(), time(), line()));
    }

    /** A copy with the heights of instrument and target above their marks, which act on slope distances and zenith angles. */
    public Observation withHeights(double instrument, double target) {
        return with(new Details(backsight(), instrument, target, unit(), group(), label(), time(), line()));
    }

    /** A copy with the line of its file and the unit in which it was written, which reports will use. */
    public Observation writtenAt(int fileLine, Unit written) {
        return with(new Details(
                backsight(), instrumentHeight(), targetHeight(), written, group(), label(), time(), fileLine));
    }

    /** A copy with the user's group and label, either of which may be empty. */
    public Observation withNames(String newGroup, String newLabel) {
        return with(new Details(
                backsight(), instrumentHeight(), targetHeight(), unit(), newGroup, newLabel, time(), line()));
    }

    /** A copy with a decimal year of its own, in place of its survey's epoch. */
    public Observation withTime(double year) {
        return with(
                new Details(backsight(), instrumentHeight(), targetHeight(), unit(), group(), label(), year, line()));
    }

    /**
     * A copy of a vector's part or of a coordinate that is stated in a reference frame such as "ITRF2014". It is compared with the
     * network's coordinates as that frame has them.
     *
     * @param year the decimal year at which it holds in that frame; NaN for the time at which it was measured
     */
    public Observation inReferenceFrame(String frame, double year) {
        return new Observation(
                kind,
                from,
                to,
                value,
                deviation,
                details,
                new Standing(frame, year, isIgnored(), varianceTerms(), routeLength()));
    }

    /** A copy that its file flags as not to be used. It keeps its number and its row, and nothing is asked of its figures. */
    public Observation ignored() {
        return new Observation(
                kind,
                from,
                to,
                value,
                deviation,
                details,
                new Standing(referenceFrame(), frameEpoch(), true, varianceTerms(), routeLength()));
    }

    /** A copy that says where its variance comes from, so that each source can be estimated. The shares must add up to 1. */
    public Observation withVarianceTerms(List<VarianceTerm> terms) {
        double sum = 0;
        for (VarianceTerm term : terms) {
            sum += term.share();
        }
        if (!terms.isEmpty() && Math.abs(sum - 1) > SHARE_ROUNDING) {
            throw new IllegalArgumentException("the shares of the terms must add up to 1");
        }
        return new Observation(
                kind,
                from,
                to,
                value,
                deviation,
                details,
                new Standing(referenceFrame(), frameEpoch(), isIgnored(), List.copyOf(terms), routeLength()));
    }

    /** A copy of a height difference with the length in metres of the route that was levelled. It changes no weight. */
    public Observation withRouteLength(double metres) {
        return new Observation(
                kind,
                from,
                to,
                value,
                deviation,
                details,
                new Standing(referenceFrame(), frameEpoch(), isIgnored(), varianceTerms(), metres));
    }

    /** A copy whose points are renamed. */
    public Observation withPoints(UnaryOperator<String> names) {
        return new Observation(kind, names.apply(from), names.apply(to), value, deviation, details, standing)
                .withBacksight(names.apply(backsight()));
    }

    private Observation with(Details other) {
        return new Observation(kind, from, to, value, deviation, other, standing);
    }

    /** Its kind. */
    public Kind kind() {
        return kind;
    }

    /** The station, or the point of a coordinate. */
    public String from() {
        return from;
    }

    /** The target; empty for a coordinate. */
    public String to() {
        return to;
    }

    /** The backsight of an angle; otherwise empty. */
    public String backsight() {
        return details.backsight;
    }

    /** The reading; NaN if it is only planned. */
    public double value() {
        return value;
    }

    /** The stated standard deviation. */
    public double deviation() {
        return deviation;
    }

    /** The instrument's height above the station. */
    public double instrumentHeight() {
        return details.instrumentHeight;
    }

    /** The target's height above its mark. */
    public double targetHeight() {
        return details.targetHeight;
    }

    /** The unit in which it was written. */
    public Unit unit() {
        return details.unit;
    }

    /** The user's group, or empty. */
    public String group() {
        return details.group;
    }

    /** The user's label, or empty. */
    public String label() {
        return details.label;
    }

    /** Its own decimal year, or NaN. */
    public double time() {
        return details.time;
    }

    /** Its line in its file, or zero. */
    public int line() {
        return details.line;
    }

    /** See {@link #inReferenceFrame}; empty for the network's own. */
    public String referenceFrame() {
        return standing.referenceFrame;
    }

    /** See {@link #inReferenceFrame}. */
    public double frameEpoch() {
        return standing.frameEpoch;
    }

    /** See {@link #ignored}. */
    public boolean isIgnored() {
        return standing.ignored;
    }

    /** See {@link #withVarianceTerms}; empty if it has only a standard deviation. */
    public List<VarianceTerm> varianceTerms() {
        return standing.terms;
    }

    /** See {@link #withRouteLength}; NaN if it is not known. */
    public double routeLength() {
        return standing.routeLength;
    }

    @Override
    public String toString() {
        return kind.label()
                + (kind.isCoordinate()
                        ? " of " + from
                        : kind == Kind.ANGLE
                                ? " at " + from + " from " + backsight() + " to " + to
                                : " " + from + " to " + to);
    }
}
