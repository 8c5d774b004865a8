package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.FieldWork;
import org.plumbline.formats.internal.field.SetFaces;
import org.plumbline.formats.internal.field.SetUp;
import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/**
 * The rows of a total station's readings that have no deviations. They are a field book if they have two faces, or if the user gives
 * a data sheet. Otherwise their deviations were simply forgotten.
 */
final class RawRows {
    private static final Set<String> READINGS = Set.of("direction", "z angle", "s distance", "distance");

    private final Loading loading;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Double, FieldBook> books = new LinkedHashMap<>();
    private final Map<String, Double> directions = new LinkedHashMap<>();
    private List<String> openSet = List.of();
    private boolean hasTwoFaces;

    RawRows(Loading loading) {
        this.loading = loading;
    }

    static boolean isRaw(Set<String> columns) {
        return columns.contains("direction")
                && columns.stream()
                        .noneMatch(name -> Header.isPrecision(name)
                                || (ObservationRows.isReading(name) && !READINGS.contains(name)));
    }

    void take(Row row) {
        Row.Reading circle = ObservationRows.observed(row, "direction", Measure.ANGLE);
        double zenith = Sighting.turn(
                ObservationRows.observed(row, "z angle", Measure.ANGLE).value());
        double slope =
                ObservationRows.observed(row, "s distance", Measure.LENGTH).value();
        double level = ObservationRows.observed(row, "distance", Measure.LENGTH).value();
        double distance =
                !Double.isNaN(slope) ? slope : Double.isNaN(zenith) ? level : level / Math.abs(Math.sin(zenith));
        if (row.text("from").isEmpty()
                || row.text("to").isEmpty()
                || distance <= 0
                || Double.isInfinite(distance)
                || zenith % Math.PI == 0
                || (Double.isNaN(zenith)
                        && (!Double.isNaN(slope) || (Double.isNaN(circle.value()) && Double.isNaN(level))))) {
            throw row.fault(FieldMessages.RAW_ROW_INCOMPLETE);
        }
        Unit unit = Measure.ANGLE.size(circle.unit()) == Unit.DEGREE.size() ? Unit.DEGREE : Unit.GON;
        double time = row.described(Observation.of(Kind.DIRECTION, "", "", 0, 0), unit)
                .time();
        FieldBook book = books.computeIfAbsent(
                time, year -> FieldBook.ofTable(row.location().file(), year));
        book.angleUnit(unit);
        List<String> set = List.of(row.text("from"), row.text("set"), row.date());
        if (!set.equals(openSet)) {
            book.setUps().add(new SetUp(row.text("from"), row.location().line()));
            directions.clear();
        }
        openSet = set;
        double first = directions.computeIfAbsent(row.text("to"), target -> circle.value());
        boolean opposite = Double.isNaN(zenith) && SetFaces.areOpposite(circle.value(), first);
        hasTwoFaces |= opposite || zenith > Math.PI;
        boolean sloping = !Double.isNaN(zenith);
        book.setUps()
                .get(book.setUps().size() - 1)
                .shots()
                .add(new Shot(
                        row.text("to"),
                        Sighting.turn(circle.value() + (opposite ? Math.PI : 0)),
                        zenith,
                        distance,
                        sloping ? ObservationRows.height(row, "instrument height") : 0,
                        sloping ? ObservationRows.height(row, "target height") : 0,
                        Double.NaN,
                        row.location().line()));
        rows.add(row);
        List.of("group", "label").stream()
                .filter(row::has)
                .forEach(column -> book.reportOnce(FieldMessages.COLUMNS_UNUSED.at(
                        row.location(), row.header().title(column))));
    }

    /** Hands in the books and returns no rows; or else returns all, for the plain reading to say what they lack. */
    List<Row> finish(boolean clockwise) {
        FieldWork field = FieldWork.of(loading);
        if (!clockwise || !(hasTwoFaces || field.choices().hasSheet())) {
            return rows;
        }
        books.values().forEach(book -> field.add(book, loading));
        return List.of();
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }
}
