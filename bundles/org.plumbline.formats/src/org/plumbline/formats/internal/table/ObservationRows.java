package org.plumbline.formats.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.SetFaces;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Observation;

/** The rows of a table of observations: with a column per kind, or with the columns kind and value. */
final class ObservationRows {
    static final Map<String, Kind> KINDS = Map.of(
            "direction",
            Kind.DIRECTION,
            "angle",
            Kind.ANGLE,
            "azimuth",
            Kind.AZIMUTH,
            "geodetic azimuth",
            Kind.GEODETIC_AZIMUTH,
            "distance",
            Kind.DISTANCE,
            "s distance",
            Kind.SLOPE_DISTANCE,
            "z angle",
            Kind.ZENITH_ANGLE,
            "dh",
            Kind.HEIGHT_DIFFERENCE);

    private static final Set<String> OTHER_READINGS = Set.of("value", "dx", "dy", "dz");
    /** In metres. No survey's deviation is larger, and hardly a slope distance smaller. */
    private static final double LARGEST_SD = 1;
    /** A zenith angle this close to the vertical is rare, and an elevation angle this small is usual. */
    private static final double STEEP = Math.PI / 6;

    private final NetworkBuilder network;
    private final EarthSettings earth;
    private final SetFaces faces = new SetFaces();
    private List<String> openSet = List.of();
    private boolean hasAngles;

    /** The header of the last row, and its columns of readings. */
    private @Nullable Header header;

    private List<String> columns = List.of();

    /** The name of the column of deviations beside each of those. */
    private List<String> deviations = List.of();

    ObservationRows(NetworkBuilder network, EarthSettings earth) {
        this.earth = earth;
        this.network = network;
    }

    /** Whether a column holds observed values. */
    static boolean isReading(String column) {
        return KINDS.containsKey(column) || OTHER_READINGS.contains(column);
    }

    boolean hasAngles() {
        return hasAngles;
    }

    void take(Row row) {
        if (earth.isCrsRefused()) {
            return;
        }
        List<String> set = List.of(row.text("from"), row.text("set"), row.date());
        if (!set.equals(openSet)) {
            network.newSet();
            faces.newSet();
        }
        openSet = set;
        int before = network.observationCount();
        if (row.header() != header) {
            header = row.header();
            columns = row.header().names().stream().filter(KINDS::containsKey).toList();
            deviations = columns.stream().map(column -> column + " stdev").toList();
        }
        for (int k = 0; k < columns.size(); k++) {
            String column = columns.get(k);
            // A bare 'stdev' is clear only beside a single kind. A deviation without a value is a planned observation.
            String deviation = columns.size() == 1 ? row.firstOf(deviations.get(k), "stdev") : deviations.get(k);
            boolean planned =
                    !row.has(column) && row.has(deviation) && columns.stream().noneMatch(row::has) && !row.has("dx");
            if (row.has(column) || planned) {
                add(row, Objects.requireNonNull(KINDS.get(column)), column, deviation);
            }
        }
        if (row.has("value") || (row.has("kind") && row.header().has("value"))) {
            Kind kind = KINDS.get(Vocabulary.kind(row.text("kind")));
            if (kind == null) {
                throw row.fault(TableMessages.UNKNOWN_KIND, Names.quoted(row.text("kind")));
            }
            add(row, kind, "value", "stdev");
        }
        if (row.has("dx")
                || row.has("dy")
                || row.has("dz")
                || (row.header().has("dx") && Triples.isStated(row, Kind.DX))) {
            addVector(row);
        }
        if (network.observationCount() == before) {
            throw row.fault(CellMessages.NO_OBSERVATION);
        }
    }

    private void addVector(Row row) {
        boolean geocentric = row.header().isGeodetic();

        Triples.add(
                network,
                row,
                (geocentric
                                ? Stream.of(Kind.GEOCENTRIC_DX, Kind.GEOCENTRIC_DY, Kind.GEOCENTRIC_DZ)
                                : Stream.of(Kind.DX, Kind.DY, Kind.DZ))
                        .filter(kind -> geocentric || row.header().has(kind.label()))
                        .map(kind -> Observation.of(
                                kind,
                                row.text("from"),
                                row.text("to"),
                                observed(row, kind.label(), Measure.LENGTH).value(),
                                Double.NaN))
                        .map(part -> geocentric ? earth.inFrame(part, row) : part)
                        .toList(),
                kind -> 1);
    }

    private static Row.Reading reading(Row row, String column, Measure measure, String unitColumn) {
        return row.reading(
                column,
                measure,
                row.has(unitColumn) ? row.text(unitColumn) : row.columns().unit(column));
    }

    static Row.Reading observed(Row row, String column, Measure measure) {
        String units = UnitColumns.serving(row, column, measure, "unit");
        return measure == Measure.LENGTH && !"value".equals(column) && units.isEmpty()
                ? new Row.Reading(row.metres(column), "m")
                : reading(row, column, measure, units);
    }

    private void add(Row row, Kind kind, String column, String deviationColumn) {
        hasAngles |= kind.isAngular() && kind != Kind.ZENITH_ANGLE;
        if (kind == Kind.AZIMUTH
                && row.header().isGeodetic()
                && "bearing"
                        .equals(
                                "value".equals(column)
                                        ? Vocabulary.plain(row.text("kind"))
                                        : row.header().words(row.header().place(column)))) {
            row.columns().remark(GeodesyMessages.BEARING_ASSUMED.at(row.location()));
        }
        Measure measure = kind.isAngular() ? Measure.ANGLE : Measure.LENGTH;
        Row.Reading reading = observed(row, column, measure);
        double value = kind == Kind.DIRECTION && !Double.isNaN(reading.value())
                ? onOneFace(
                        row,
                        reading.value(),
                        row.has("z angle") ? observed(row, "z angle", measure).value() : Double.NaN)
                : reading.value();
        double deviation = reading(
                        row, deviationColumn, measure, UnitColumns.serving(row, deviationColumn, measure, "stdev unit"))
                .value();
        checkMeaning(row, column, value, deviationColumn, deviation);
        if (Double.isNaN(deviation) && kind == Kind.HEIGHT_DIFFERENCE) {
            deviation = row.value("stdev per km", measure) * Math.sqrt(row.value("length", measure) / 1000);
        }
        Observation observation = Observation.of(kind, row.text("from"), row.text("to"), value, deviation)
                .withBacksight(kind == Kind.ANGLE ? row.text("backsight") : "");
        if (Double.isNaN(deviation)) {
            throw row.fault(
                    CellMessages.MISSING_DEVIATION,
                    observation,
                    "value".equals(column) ? "" : column + " ",
                    kind.isAngular() ? "mgon" : "mm");
        }
        if (kind == Kind.HEIGHT_DIFFERENCE) {
            observation = observation.withRouteLength(routeLength(row));
        }
        if (kind == Kind.SLOPE_DISTANCE || kind == Kind.ZENITH_ANGLE) {
            observation = observation.withHeights(height(row, "instrument height"), height(row, "target height"));
        }
        network.add(row.described(
                ConvertedRows.completed(observation, row),
                !kind.isAngular()
                        ? Unit.METRE
                        : measure.size(reading.unit()) == Unit.DEGREE.size() ? Unit.DEGREE : Unit.GON));
    }

    /** Beside a standard deviation nothing depends on the length, so one that cannot be read is only unknown. */
    private static double routeLength(Row row) {
        try {
            return row.has("length") ? row.value("length", Measure.LENGTH) : Double.NaN;
        } catch (AdjustmentException unreadable) {
            return Double.NaN;
        }
    }

    /** Every row stays, whichever face it is of. */
    private double onOneFace(Row row, double reading, double zenith) {
        SetFaces.Treatment treatment = faces.next(row.text("to"), reading, zenith);
        if (treatment != SetFaces.Treatment.KEPT) {
            row.columns()
                    .remark((treatment == SetFaces.Treatment.TURNED
                                    ? FieldMessages.FACES_TURNED
                                    : FieldMessages.FACE_UNTURNED)
                            .at(row.location()));
        }
        return treatment == SetFaces.Treatment.TURNED ? SetFaces.turn(reading) : reading;
    }

    /** The short names SD and V each have two meanings, and the values can show that the wrong one was taken. */
    private static void checkMeaning(Row row, String column, double value, String deviationColumn, double deviation) {
        Header header = row.header();
        if (deviation > LARGEST_SD && "sd".equals(header.words(header.place(deviationColumn)))) {
            throw row.fault(TableMessages.AMBIGUOUS_COLUMN);
        }
        if ("z angle".equals(column)
                && header.words(header.place(column)).startsWith("v")
                && Math.cos(value) > Math.cos(STEEP)) {
            row.columns().remark(CellMessages.ZENITH_ASSUMED.at(row.location()));
        }
    }

    static double height(Row row, String column) {
        if (row.header().has(column) && !row.has(column)) {
            throw row.fault(CellMessages.HEIGHT_MISSING, column);
        }
        return row.has(column) ? row.metres(column) : 0;
    }
}
