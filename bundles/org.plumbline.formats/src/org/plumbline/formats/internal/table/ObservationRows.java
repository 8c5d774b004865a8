package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** The rows of a table of observations: with a column per kind, or with the columns kind and value. */
final class ObservationRows {
    private static final Map<String, Kind> KINDS = Map.of(
            "direction",
            Kind.DIRECTION,
            "angle",
            Kind.ANGLE,
            "azimuth",
            Kind.AZIMUTH,
            "distance",
            Kind.DISTANCE,
            "s distance",
            Kind.SLOPE_DISTANCE,
            "z angle",
            Kind.ZENITH_ANGLE,
            "dh",
            Kind.HEIGHT_DIFFERENCE);

    private final NetworkBuilder network;
    private List<String> openSet = List.of();
    private boolean hasAngles;

    ObservationRows(NetworkBuilder network) {
        this.network = network;
    }

    boolean hasAngles() {
        return hasAngles;
    }

    void take(Row row) {
        List<String> set = List.of(row.text("from"), row.text("set"), row.text("date"));
        if (!set.equals(openSet)) {
            network.newSet();
        }
        openSet = set;
        int before = network.observationCount();
        List<String> columns =
                row.header().names().stream().filter(KINDS::containsKey).toList();
        for (String column : columns) {
            // A bare 'stdev' is clear only beside a single kind. A deviation without a value is a planned observation.
            String deviation = row.firstOf(column + " stdev", columns.size() == 1 ? "stdev" : column + " stdev");
            boolean planned = row.has(deviation) && columns.stream().noneMatch(row::has) && !row.has("dx");
            if (row.has(column) || planned) {
                add(
                        row,
                        Objects.requireNonNull(KINDS.get(column)),
                        column,
                        row.header().unit(column),
                        deviation,
                        row.header().unit(deviation));
            }
        }
        if (row.has("kind") && row.header().has("value")) {
            Kind kind = KINDS.get(Header.canonical(row.text("kind")));
            if (kind == null) {
                throw row.fault(
                        "out-of-range",
                        "the kind " + Names.quoted(row.text("kind"))
                                + " is unknown; use direction, angle, azimuth, distance, s-distance, z-angle or dh");
            }
            add(row, kind, "value", unit(row, "unit", "value"), "stdev", unit(row, "stdev unit", "stdev"));
        }
        if (row.has("dx")
                || row.has("dy")
                || row.has("dz")
                || row.header().has("dx") && Triples.isStated(row, Kind.DX)) {
            Triples.add(
                    network,
                    row,
                    Stream.of(Kind.DX, Kind.DY, Kind.DZ)
                            .filter(kind -> row.header().has(kind.label()))
                            .map(kind -> Observation.of(
                                    kind, row.text("from"), row.text("to"), row.metres(kind.label()), Double.NaN))
                            .toList());
        }
        if (network.observationCount() == before) {
            throw row.fault(
                    "missing-value",
                    "the row holds no observation; fill a column such as dh, distance or direction, or remove the row");
        }
    }

    private static String unit(Row row, String unitColumn, String column) {
        return row.has(unitColumn)
                ? row.text(unitColumn).toLowerCase(Locale.ROOT)
                : row.header().unit(column);
    }

    private void add(Row row, Kind kind, String column, String unit, String deviationColumn, String deviationUnit) {
        hasAngles |= kind.isAngular() && kind != Kind.ZENITH_ANGLE;
        Measure measure = kind.isAngular() ? Measure.ANGLE : Measure.LENGTH;
        double value =
                row.value(column, measure, unit.isEmpty() && !kind.isAngular() && !"value".equals(column) ? "m" : unit);
        double deviation = row.value(deviationColumn, measure, deviationUnit);
        if (Double.isNaN(deviation) && kind == Kind.HEIGHT_DIFFERENCE) {
            deviation = row.value("stdev per km", measure) * Math.sqrt(row.value("length", measure) / 1000);
        }
        Observation observation = Observation.of(kind, row.text("from"), row.text("to"), value, deviation)
                .withBacksight(kind == Kind.ANGLE ? row.text("backsight") : "");
        if (Double.isNaN(deviation)) {
            throw row.fault(
                    "missing-stdev",
                    observation + " has no standard deviation; fill a column '"
                            + ("value".equals(column) ? "" : column + " ") + "stdev ("
                            + (kind.isAngular() ? "mgon" : "mm") + ")'");
        }
        if (kind == Kind.SLOPE_DISTANCE || kind == Kind.ZENITH_ANGLE) {
            observation = observation.withHeights(height(row, "instrument height"), height(row, "target height"));
        }
        network.add(row.described(
                observation,
                !kind.isAngular() ? Unit.METRE : measure.size(unit) == Unit.DEGREE.size() ? Unit.DEGREE : Unit.GON));
    }

    private static double height(Row row, String column) {
        if (row.header().has(column) && !row.has(column)) {
            throw row.fault("missing-value", "the " + column + " is empty; repeat it on every row, or write 0");
        }
        return row.has(column) ? row.metres(column) : 0;
    }
}
