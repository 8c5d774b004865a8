package org.plumbline.instruments.internal.starnet;

import java.util.List;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.starnet.Items.Weight;
import org.plumbline.instruments.internal.starnet.Options.Topic;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Geolocation;

/** The records that give coordinates: C, E and P, and the same with H for heights above the ellipsoid. */
final class Stations {
    /** In metres, for a latitude's or a longitude's standard error. */
    private static final double EARTH_RADIUS = 6_371_000;

    private Stations() {}

    static void take(String code, Items items, Sights.Context context) {
        String name = items.name();
        boolean geographic = code.startsWith("P");
        boolean placed = !code.startsWith("E");
        // The number of items shows whether there is a height: values are followed by as many standard errors, or none.
        boolean upright = !placed
                || (!items.isSymbol(2)
                        && items.count() != 2
                        && (items.count() != 4 || (items.options.layout != Options.Layout.PLANE && items.isSymbol(3))));
        double first =
                !placed ? Double.NaN : geographic ? items.geographic("the latitude") : items.length("a coordinate");
        double second =
                !placed ? Double.NaN : geographic ? items.geographic("the longitude") : items.length("a coordinate");
        double height = upright ? items.length("the height") : Double.NaN;
        boolean spare = placed && !upright && items.count() == 3;
        List<Weight> weights = items.weights(!placed ? "l" : (upright && items.count() != 2) || spare ? "lll" : "ll");
        boolean ellipsoidal = code.endsWith("H") || items.options.ellipsoidal;
        NetworkPoint point = NetworkPoint.named(name).at(context.place());
        Geolocation geolocation = Geolocation.NONE;
        if (placed) {
            boolean swapped = items.options.eastFirst && !geographic;
            double north = swapped ? second : first;
            double east = geographic && items.options.westIsPositive ? -second : swapped ? first : second;
            if (Double.isNaN(north + east) || (geographic && Math.abs(north) > Math.PI / 2)) {
                throw new Damage("the position is incomplete or impossible");
            }
            Status status = position(
                    name, north, east, weights.get(swapped ? 1 : 0), weights.get(swapped ? 0 : 1), geographic, context);
            point = geographic
                    ? point.withPosition(status, Double.NaN, Double.NaN)
                    : point.withPosition(status, north, east);
            geolocation = geographic ? geolocation.withPosition(north, east) : geolocation;
            if (!geographic) {
                items.relyOn(Topic.COORDINATE_ORDER);
                if (Math.max(Math.abs(north), Math.abs(east)) > Sighting.GRID_SIZED) {
                    context.book()
                            .office()
                            .doubtWithoutCrs(StarNetMessages.GRID_UNNAMED.at(
                                    context.place(), "the coordinates are as large as a grid's"));
                }
            }
        }
        if (!Double.isNaN(height)) {
            Weight weight = !placed ? weights.get(0) : weights.size() > 2 ? weights.get(2) : Weight.DEFAULT;
            point = point.withHeight(
                    weight.isHeld() ? Status.FIXED : Status.ADJUSTED, ellipsoidal ? Double.NaN : height);
            geolocation = ellipsoidal ? geolocation.withEllipsoidalHeight(height) : geolocation;
            if (!weight.isHeld()) {
                observe(ellipsoidal ? Kind.ELLIPSOIDAL_HEIGHT : Kind.Z, name, height, weight.deviation(), context);
            }
        }
        context.book().office().points().add(new OfficeRecords.Point(point, geolocation));
    }

    /** One coordinate that is held alone is an observation with next to no error. */
    private static Status position(
            String name,
            double north,
            double east,
            Weight along,
            Weight across,
            boolean geographic,
            Sights.Context context) {
        if (along.isHeld() && across.isHeld()) {
            return Status.FIXED;
        }
        observe(
                geographic ? Kind.LATITUDE : Kind.X,
                name,
                north,
                along.deviation() / (geographic ? EARTH_RADIUS : 1),
                context);
        observe(
                geographic ? Kind.LONGITUDE : Kind.Y,
                name,
                east,
                across.deviation() / (geographic ? EARTH_RADIUS * Math.cos(north) : 1),
                context);
        return Status.ADJUSTED;
    }

    private static void observe(Kind kind, String name, double value, double deviation, Sights.Context context) {
        if (!Double.isNaN(deviation)) {
            Observation observation = Observation.of(kind, name, "", value, deviation)
                    .writtenAt(context.place().line(), kind.isAngular() ? Unit.DEGREE : Unit.METRE);
            Sights.add(context, observation, new Weight(deviation, false, false), Figure.DISTANCE, false, Double.NaN);
        }
    }
}
