package org.plumbline.kinematic.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** Collects a vector for each point and time, whose parts may come from different movers. */
public final class PointTimes {
    private final Map<String, SortedMap<Double, Row>> rows = new LinkedHashMap<>();

    private final IdentityHashMap<Row, double[]> geographic = new IdentityHashMap<>();

    /** The vectors have x, y and z, and are undefined until they are filled. */
    public record Row(String id, double time, double[] values, double[] deviations) {}

    public Row at(String id, double time) {
        return rows.computeIfAbsent(id, key -> new TreeMap<>())
                .computeIfAbsent(time, key -> new Row(id, time, VectorColumns.undefined(), VectorColumns.undefined()));
    }

    /** Gives a position its latitude and longitude. */
    public void locate(Row row, double[] place) {
        geographic.put(row, place);
    }

    public List<Row> byPoint() {
        return rows.values().stream()
                .flatMap(series -> series.values().stream())
                .toList();
    }

    /** Adds the table of positions, unless it is empty. Its rows are in the order of the given times. */
    public void addPositions(Findings.Builder findings, VectorColumns columns, List<Double> times) {
        List<Row> all = byPoint().stream()
                .sorted(Comparator.comparingInt(row -> times.indexOf(row.time)))
                .toList();
        List<Column> coordinates = new ArrayList<>(
                columns.of("", Quantity.COORDINATE, i -> all.get(i).values, i -> all.get(i).deviations, false));
        if (!geographic.isEmpty()) {
            IntFunction<double[]> place = i -> geographic.getOrDefault(all.get(i), VectorColumns.undefined());
            coordinates.add(Column.of("latitude", "Latitude", Quantity.GEOGRAPHIC, i -> place.apply(i)[0]));
            coordinates.add(Column.of("longitude", "Longitude", Quantity.GEOGRAPHIC, i -> place.apply(i)[1]));
        }
        add(
                findings,
                "positions",
                "Positions at chosen times",
                all,
                Column.of("time", "Time", Quantity.TIME, i -> all.get(i).time),
                coordinates);
    }

    /** Adds the table of the rates between breaks, unless it is empty. */
    public void addSegments(Findings.Builder findings, VectorColumns columns) {
        List<Row> all = byPoint();
        add(
                findings,
                "segments",
                "Rates between the breaks",
                all,
                Column.of("since", "Since", Quantity.TIME, i -> all.get(i).time),
                columns.of("v", Quantity.VELOCITY, i -> all.get(i).values, i -> all.get(i).deviations, false));
    }

    private static void add(
            Findings.Builder findings, String name, String title, List<Row> all, Column time, List<Column> vectors) {
        if (!all.isEmpty()) {
            List<Column> columns = new ArrayList<>(List.of(Column.text("id", "Point", i -> all.get(i).id), time));
            columns.addAll(vectors);
            findings.table(new Table(name, title, Table.Subject.POINT, all.size(), columns));
        }
    }

    /** The table of displacements, with further columns for the same rows. */
    public static Table displacements(List<Row> all, VectorColumns vectors, List<Column> further) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("id", "Point", i -> all.get(i).id),
                Column.of("time", "Time", Quantity.TIME, i -> all.get(i).time).as(Role.TIME)));
        columns.addAll(vectors.of("d", Quantity.LENGTH, i -> all.get(i).values, i -> all.get(i).deviations, true));
        columns.addAll(further);
        return new Table(
                "displacements",
                "Displacements since each point's first epoch",
                Table.Subject.POINT,
                all.size(),
                columns);
    }
}
