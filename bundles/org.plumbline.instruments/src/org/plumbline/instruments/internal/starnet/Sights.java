package org.plumbline.instruments.internal.starnet;

import java.util.List;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords.Entry;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.starnet.Items.Weight;
import org.plumbline.instruments.internal.starnet.Options.Layout;
import org.plumbline.instruments.internal.starnet.Options.Topic;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/**
 * What one record has measured along a sight: a horizontal angle, a distance, and a zenith angle or a height difference. Any may be NaN.
 * A traverse names the target only in its next record, so the values are read first and entered later.
 */
final class Sights {
    /** Which values a record has. */
    enum Turn {
        NONE,
        ANGLE,
        BEARING
    }

    private final Options options;
    private final Context context;
    private final Unit angleUnit;
    private final double turn;
    private final double[] heights;
    private final Weight turnWeight;
    private final Weight distanceWeight;
    private final Weight uprightWeight;
    private final double distance;
    private final double upright;

    /** Where a record stands, and what holds there. The group carries its refraction, if that is not the file's. */
    record Context(FieldBook book, Location place, DataSheet sheet, int set, String group, boolean isPlane) {}

    /** Reads the rest of a line. In two dimensions it has no zenith angle, whatever the code allows. */
    Sights(Items items, Context context, Turn kind, boolean hasDistance, boolean hasUpright) {
        this.context = context;
        options = items.options.copy();
        angleUnit = items.angleUnit();
        if (hasDistance || hasUpright) {
            items.relyOn(Topic.LAYOUT);
        }
        boolean spatial = options.layout != Layout.PLANE;
        boolean withUpright = hasUpright && (spatial || !hasDistance);
        if (withUpright || (hasDistance && spatial)) {
            items.relyOn(Topic.DELTA);
        }
        heights = hasDistance || hasUpright ? items.heights() : new double[2];
        turn = kind == Turn.NONE ? Double.NaN : kind == Turn.BEARING ? items.bearing() : items.angle("the angle");
        distance = hasDistance ? items.length("the distance") : Double.NaN;
        upright = !withUpright
                ? Double.NaN
                : options.delta
                        ? items.length("the height difference")
                        : Sighting.turn(items.angle("the zenith angle"));
        List<Weight> weights = items.weights((kind == Turn.NONE ? "" : "a")
                + (hasDistance ? "l" : "")
                + (!withUpright ? "" : options.delta ? "l" : "a"));
        turnWeight = kind == Turn.NONE ? Weight.DEFAULT : weights.get(0);
        distanceWeight = hasDistance ? weights.get(kind == Turn.NONE ? 0 : 1) : Weight.DEFAULT;
        uprightWeight = withUpright ? weights.get(weights.size() - 1) : Weight.DEFAULT;
        if (distance <= 0 || (!options.delta && upright == 0)) {
            throw new Damage("a distance or a zenith angle is not above zero");
        }
        if (!options.delta && !Double.isNaN(upright)) {
            items.relyOn(Topic.REFRACTION);
        }
    }

    void addAngle(String station, String backsight, String target) {
        add(
                Observation.of(Kind.ANGLE, station, target, Sighting.turn(turn), Double.NaN)
                        .withBacksight(backsight),
                turnWeight,
                Figure.ANGLE);
    }

    void addDirection(String station, String target) {
        add(
                Observation.of(Kind.DIRECTION, station, target, Sighting.turn(turn), Double.NaN),
                turnWeight,
                Figure.DIRECTION);
    }

    void addBearing(String station, String target) {
        add(Observation.of(Kind.AZIMUTH, station, target, Sighting.turn(turn), Double.NaN), turnWeight, Figure.AZIMUTH);
    }

    /** Adds the distance and the vertical value. A scale factor acts on the horizontal part alone. */
    void addLine(String from, String to) {
        boolean reduced = options.layout == Layout.REDUCED || (context.isPlane && options.layout == Layout.SPACE);
        if (options.delta || options.layout == Layout.PLANE) {
            add(
                    Observation.of(Kind.DISTANCE, from, to, distance * options.scale, Double.NaN),
                    distanceWeight,
                    Figure.DISTANCE);
        }
        if (options.delta) {
            if (!reduced) {
                add(
                        Observation.of(Kind.HEIGHT_DIFFERENCE, from, to, upright + heights[0] - heights[1], Double.NaN),
                        uprightWeight,
                        Figure.RISE);
            }
            return;
        }
        double zenith = Double.isNaN(upright) ? Math.PI / 2 : upright;
        double across = options.scale * Math.sin(zenith);
        if (reduced) {
            if (Double.isNaN(upright) && !Double.isNaN(distance)) {
                throw new Damage("a slope distance cannot be reduced to the plane without its zenith angle");
            }
            double bend = (1 - options.refraction) * distance * Math.cos(zenith) / Sighting.RADIUS / 2;
            add(
                    Observation.of(Kind.DISTANCE, from, to, distance * Math.abs(across) * (1 - bend), Double.NaN),
                    distanceWeight,
                    Figure.DISTANCE);
            return;
        }
        boolean scaled = options.scale != 1;
        if (options.layout != Layout.PLANE) {
            double slope = scaled ? distance * Math.hypot(across, Math.cos(zenith)) : distance;
            add(
                    Observation.of(Kind.SLOPE_DISTANCE, from, to, slope, Double.NaN)
                            .withHeights(heights[0], heights[1]),
                    distanceWeight,
                    Figure.DISTANCE);
        }
        double angle = scaled && !Double.isNaN(upright) ? Sighting.turn(Math.atan2(across, Math.cos(zenith))) : upright;
        add(
                Observation.of(Kind.ZENITH_ANGLE, from, to, angle, Double.NaN)
                        .withHeights(heights[0], heights[1])
                        .withNames(context.group, ""),
                uprightWeight,
                Figure.ZENITH);
    }

    private void add(Observation observation, Weight weight, Figure figure) {
        if (!Double.isNaN(observation.value())) {
            add(
                    context,
                    observation.writtenAt(
                            context.place.line(), observation.kind().isAngular() ? angleUnit : Unit.METRE),
                    weight,
                    figure,
                    !options.delta && upright > Math.PI,
                    Double.NaN);
        }
    }

    static void add(
            Context context, Observation observation, Weight weight, Figure figure, boolean secondFace, double length) {
        Observation weighted = observation.withDeviation(weight.deviation());
        context.book
                .office()
                .observations()
                .add(new Entry(
                        weight.isFree() ? weighted.ignored() : weighted,
                        context.place,
                        context.set,
                        secondFace,
                        length,
                        figure,
                        context.sheet));
    }
}
