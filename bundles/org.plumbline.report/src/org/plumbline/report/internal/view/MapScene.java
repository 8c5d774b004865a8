package org.plumbline.report.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Axes;

/** What a map shows, in metres east and north, drawn from any findings by their columns' roles. */
public final class MapScene {

    /** In metres. Keeps the symbols' scale finite if all points coincide. */
    private static final double LEAST_SPACING = 1e-3;

    /** One minus the redundancy numbers 0.3, 0.1 and 0.01, the customary bounds of good, sufficient and poor control. */
    private static final double[] CONTROL_GRADES = {0.7, 0.9, 0.99};

    /** Standardised residuals: what chance gives once in twenty, what it gives once in a thousand, and what it never gives. */
    private static final double[] RESIDUAL_GRADES = {2, 3.3, 5};

    public final List<Mark> marks = new ArrayList<>();
    public final List<Sight> sights = new ArrayList<>();
    /** West, south, east and north. */
    public final double[] bounds = {
        Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    public final boolean byControl;
    private final Axes axes;
    private final Map<String, Mark> byId = new HashMap<>();

    /** An ellipse whose direction is the angle from east towards north. */
    public record Oval(double major, double minor, double direction) {
        Oval turned(double clockwise) {
            return new Oval(major, minor, direction - clockwise);
        }
    }

    /** A velocity; its parts are NaN where unknown. */
    public record Arrow(double east, double north, double up, Oval oval, boolean moving) {
        Arrow turned(double clockwise) {
            double cos = Math.cos(clockwise);
            double sin = Math.sin(clockwise);
            return clockwise == 0
                    ? this
                    : new Arrow(cos * east + sin * north, cos * north - sin * east, up, oval.turned(clockwise), moving);
        }
    }

    /** A point. */
    public record Mark(String id, double east, double north, boolean fixed, Oval oval, @Nullable Arrow arrow) {}

    /** All observations between two points, by their worst; {@code grade} runs from 0 (good) to 3, and is 4 if one was left out. */
    public record Sight(Mark from, Mark to, int grade, int number) {}

    public MapScene(Result result, boolean preferControl) {
        axes = result.detail(AdjustedNetwork.class)
                .map(adjusted -> adjusted.network().surveys().get(0).axes())
                .orElse(Axes.NE);
        Optional<Table> control =
                Tables.withRole(result, Table.Subject.OBSERVATION, Role.CONTROL).findFirst();
        byControl = preferControl && control.isPresent();
        result.detail(AdjustedNetwork.class)
                .ifPresent(adjusted ->
                        addMarks(adjusted, result.adjustment().table("points").orElseThrow(), arrows(result)));
        if (!marks.isEmpty()) {
            addSights(result.adjustment().table("observations").orElseThrow(), byControl ? control : Optional.empty());
        }
    }

    public Optional<Mark> mark(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** A typical distance between neighbours. */
    public double spacing() {
        double width = bounds[2] - bounds[0];
        double height = bounds[3] - bounds[1];
        return Math.max(
                LEAST_SPACING,
                Math.max(Math.sqrt(width * height / marks.size()), Math.max(width, height) / marks.size()));
    }

    private Map<String, Arrow> arrows(Result result) {
        Map<String, Arrow> arrows = new HashMap<>();
        Tables.withRole(result, Table.Subject.POINT, Role.X)
                .filter(table -> table.column(Role.TIME).isEmpty())
                .findFirst()
                .ifPresent(table -> {
                    for (int row = 0; row < table.rowCount(); row++) {
                        double x = Tables.number(table, Role.X, row);
                        double y = Tables.number(table, Role.Y, row);
                        arrows.put(
                                table.column("id").text(row),
                                new Arrow(
                                        axes.east(x, y),
                                        axes.north(x, y),
                                        Tables.number(table, Role.Z, row),
                                        oval(table, row),
                                        Tables.marks(table, row) > 0));
                    }
                });
        return arrows;
    }

    private Oval oval(Table table, int row) {
        double x = Math.cos(Tables.number(table, Role.DIRECTION, row));
        double y = Math.sin(Tables.number(table, Role.DIRECTION, row));
        return new Oval(
                Tables.number(table, Role.MAJOR, row),
                Tables.number(table, Role.MINOR, row),
                Math.atan2(axes.north(x, y), axes.east(x, y)));
    }

    /** Only a CRS turns ellipses and arrows, and its axes are north and east. */
    private void addMarks(AdjustedNetwork adjusted, Table points, Map<String, Arrow> arrows) {
        Column ids = points.column("id");
        Column status = points.column("position");
        for (int row = 0; row < points.rowCount(); row++) {
            double[] place = adjusted.onMap(row);
            if (!Double.isFinite(place[0])) {
                continue;
            }
            Arrow arrow = arrows.get(ids.text(row));
            Mark mark = new Mark(
                    ids.text(row),
                    axes.east(place[0], place[1]),
                    axes.north(place[0], place[1]),
                    "fixed".equals(status.text(row)),
                    oval(points, row).turned(place[2]),
                    arrow == null ? null : arrow.turned(place[2]));
            marks.add(mark);
            byId.put(mark.id, mark);
            for (int side = 0; side < 2; side++) {
                bounds[side] = Math.min(bounds[side], side == 0 ? mark.east : mark.north);
                bounds[side + 2] = Math.max(bounds[side + 2], side == 0 ? mark.east : mark.north);
            }
        }
    }

    private void addSights(Table observations, Optional<Table> control) {
        double[] badness = new double[observations.rowCount()];
        Column standardised = observations.column(Role.URGENCY).orElseThrow();
        Arrays.setAll(badness, row -> control.isPresent() ? 0 : Math.abs(standardised.number(row)));
        control.ifPresent(table -> {
            Column numbers = table.column("number");
            Column values = table.column(Role.CONTROL).orElseThrow();
            for (int row = 0; row < table.rowCount(); row++) {
                badness[(int) numbers.number(row) - 1] = 1 - values.number(row);
            }
        });
        double[] steps = control.isPresent() ? CONTROL_GRADES : RESIDUAL_GRADES;
        Column from = observations.column("from");
        Column excluded = observations.column("excluded");
        List<Column> ends = observations.columns().stream()
                .filter(column -> "to".equals(column.name()) || "backsight".equals(column.name()))
                .toList();
        Map<List<String>, Sight> worst = new LinkedHashMap<>();
        for (int row = 0; row < badness.length; row++) {
            for (Column end : ends) {
                Mark station = byId.get(from.text(row));
                Mark target = byId.get(end.text(row));
                if (station == null || target == null) {
                    continue;
                }
                int grade = 0;
                while (grade < steps.length && badness[row] > steps[grade]) {
                    grade++;
                }
                worst.merge(
                        station.id.compareTo(target.id) < 0
                                ? List.of(station.id, target.id)
                                : List.of(target.id, station.id),
                        new Sight(station, target, excluded.text(row).isEmpty() ? grade : 4, row + 1),
                        (old, other) -> other.grade > old.grade
                                        || (other.grade == old.grade
                                                && badness[other.number - 1] > badness[old.number - 1])
                                ? other
                                : old);
            }
        }
        sights.addAll(worst.values());
        sights.sort(Comparator.comparingInt(Sight::grade));
    }
}
