package org.plumbline.report.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.IntList;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/**
 * The series of one estimator's findings, by point, with what is drawn beside them. They are found by their roles: the displacements
 * in a table of points with a time, the marks in such a table without displacements, and the regressors in a table of no point.
 */
public final class PointSeries {
    final Table table;
    final double limit;
    final List<Table> regressors;

    /** The scatter of the long series against the averaging time. */
    final Optional<Table> scatter;

    /** The times of all points, so that a series which ends early is seen to. */
    final DoubleSummaryStatistics times = new DoubleSummaryStatistics();

    private final Map<String, IntList> rows = new LinkedHashMap<>();
    private final Map<String, IntList> scatterRows = new LinkedHashMap<>();
    private final Map<String, List<Double>> rejections = new HashMap<>();
    private final Map<String, List<String>> flags = new HashMap<>();

    private PointSeries(Findings findings, Table table) {
        this.table = table;
        limit = Tables.number(findings.figures(), Role.LIMIT, 0);
        regressors = findings.tables().stream()
                .filter(one -> one.column(Role.REGRESSOR).isPresent()
                        && one.column(Role.TIME).isPresent())
                .toList();
        scatter = findings.tables().stream()
                .filter(one -> one.subject() == Table.Subject.POINT
                        && one.column(Role.AVERAGING_TIME).isPresent()
                        && one.columns().stream().anyMatch(column -> "axis".equals(column.name())))
                .findFirst();
        for (Table one : scatter.stream().toList()) {
            for (int row = 0; row < one.rowCount(); row++) {
                scatterRows
                        .computeIfAbsent(one.column("id").text(row), id -> new IntList())
                        .add(row);
            }
        }
        Column ids = table.column("id");
        for (int row = 0; row < table.rowCount(); row++) {
            rows.computeIfAbsent(ids.text(row), id -> new IntList()).add(row);
            times.accept(Tables.number(table, Role.TIME, row));
        }
        for (Table other : findings.tables()) {
            for (int row = 0;
                    other.subject() == Table.Subject.POINT && !isSeries(other) && row < other.rowCount();
                    row++) {
                note(other, row);
            }
        }
    }

    private void note(Table other, int row) {
        String id = other.column("id").text(row);
        other.column(Role.TIME)
                .ifPresent(time ->
                        rejections.computeIfAbsent(id, key -> new ArrayList<>()).add(time.number(row)));
        other.columns().stream()
                .filter(column -> column.role() == Role.ALARM && column.number(row) == 1)
                .forEach(column -> flags.computeIfAbsent(id, key -> new ArrayList<>())
                        .add(column.title().toLowerCase(Locale.ROOT)));
    }

    public static List<PointSeries> in(Result result) {
        return result.allFindings().stream()
                .flatMap(findings -> findings.tables().stream()
                        .filter(PointSeries::isSeries)
                        .map(table -> new PointSeries(findings, table)))
                .toList();
    }

    private static boolean isSeries(Table table) {
        return table.subject() == Table.Subject.POINT
                && table.column(Role.TIME).isPresent()
                && Stream.of(Role.X, Role.Y, Role.Z)
                        .anyMatch(role -> table.column(role).isPresent());
    }

    /** The points that some flag marks, or the others: those with most flags first, and then those that have moved furthest. */
    public List<String> points(boolean marked) {
        Map<String, Double> reach = new HashMap<>();
        rows.keySet()
                .forEach(id -> reach.put(
                        id,
                        Arrays.stream(rowsOf(id))
                                .mapToDouble(this::length)
                                .max()
                                .orElse(0)));
        return rows.keySet().stream()
                .filter(id -> flags.containsKey(id) == marked)
                .sorted(Comparator.<String>comparingInt(id -> -flagsOf(id).size())
                        .thenComparingDouble(id -> -reach.getOrDefault(id, 0.0)))
                .toList();
    }

    /** The points whose noise is known well enough to be drawn, in the same order. */
    public List<String> withScatter() {
        return scatterRows.isEmpty()
                ? List.of()
                : Stream.concat(points(true).stream(), points(false).stream())
                        .filter(scatterRows::containsKey)
                        .toList();
    }

    int[] scatterRowsOf(String id) {
        return scatterRows.getOrDefault(id, new IntList()).toArray();
    }

    int[] rowsOf(String id) {
        return rows.getOrDefault(id, new IntList()).toArray();
    }

    List<String> flagsOf(String id) {
        return flags.getOrDefault(id, List.of());
    }

    List<Double> rejectionsOf(String id) {
        return rejections.getOrDefault(id, List.of());
    }

    /** That of a row's displacement, over the axes that it has. */
    double length(int row) {
        double squares = 0;
        for (Role role : List.of(Role.X, Role.Y, Role.Z)) {
            double part = Tables.number(table, role, row);
            squares += Double.isNaN(part) ? 0 : part * part;
        }
        return Math.sqrt(squares);
    }
}
