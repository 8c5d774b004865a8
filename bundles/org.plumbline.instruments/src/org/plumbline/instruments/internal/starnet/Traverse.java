package org.plumbline.instruments.internal.starnet;

import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.starnet.Sights.Turn;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** The records from TB to TE. Each T has the angle at its station, and the line to the station of the next record. */
final class Traverse {
    final int line;
    private final boolean byBearings;
    private String behind = "";
    private String station = "";
    private double startBearing = Double.NaN;
    private @Nullable Sights leg;

    Traverse(Items items, int line) {
        this.line = line;
        byBearings = items.options.mapMode;
        if (items.hasBearing()) {
            startBearing = items.bearing();
        } else if (items.count() > 0) {
            behind = items.name();
        }
        items.weights("");
    }

    void station(Items items, Sights.Context context) {
        arrive(items.name(), items, context);
        leg = new Sights(items, context, byBearings ? Turn.BEARING : Turn.ANGLE, true, true);
    }

    /** The closing angle may go to a point or to a bearing. */
    void end(Items items, Sights.Context context) {
        if (leg == null) {
            throw new Damage("the traverse has no T record");
        }
        arrive(items.name(), items, context);
        if (items.count() == 0) {
            return;
        }
        double angle = items.angle("the closing angle");
        String target = items.hasBearing() ? mark(items.bearing(), items, context) : items.name();
        Sights.add(
                context,
                Observation.of(Kind.ANGLE, station, target, Sighting.turn(angle), Double.NaN)
                        .withBacksight(behind)
                        .writtenAt(context.place().line(), items.angleUnit()),
                items.weights("a").get(0),
                Figure.ANGLE,
                false,
                Double.NaN);
    }

    private void arrive(String next, Items items, Sights.Context context) {
        Sights last = leg;
        leg = null;
        if (last != null) {
            if (byBearings) {
                last.addBearing(station, next);
            } else if (!behind.isEmpty()) {
                last.addAngle(station, behind, next);
            }
            last.addLine(station, next);
            behind = station;
        }
        station = next;
        if (!Double.isNaN(startBearing)) {
            behind = mark(startBearing, items, context);
            startBearing = Double.NaN;
        }
    }

    /** A made-up mark in a held direction from the station. The reduction turns the angle to it into a bearing, and drops it. */
    private String mark(double bearing, Items items, Sights.Context context) {
        String name = "bearing at " + context.place();
        Observation held = Observation.of(Kind.AZIMUTH, station, name, Sighting.turn(bearing), Double.NaN)
                .writtenAt(context.place().line(), items.angleUnit());
        Sights.add(
                context,
                held,
                new Items.Weight(OfficeRecords.HELD_ANGLE, false, true),
                Figure.AZIMUTH,
                false,
                Double.NaN);
        return name;
    }
}
