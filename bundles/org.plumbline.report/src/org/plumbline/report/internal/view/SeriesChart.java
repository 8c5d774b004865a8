package org.plumbline.report.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Years;

/** One point against the dates: a panel for each axis with its band and its course, one for the limit, and one for each regressor. */
public final class SeriesChart {
    /** In pixels, as are the next three: the room for the title and the legend. */
    private static final int TOP = 36;

    /** That for the dates. */
    private static final int BOTTOM = 22;

    /** That for the values' labels. */
    private static final int LEFT = 50;

    /** The height of a panel in the report. */
    private static final int PANEL = 84;

    /** The band holds the truth in 95% of the epochs. */
    private static final double BAND_DEVIATIONS = 1.96;

    /** In pixels: the height that the label of a value needs. */
    private static final int LABEL_HEIGHT = 12;

    /** With more epochs, their dots would merge. */
    private static final int MOST_DOTS = 80;

    /** In pixels: what the label of a date needs. */
    private static final int DATE_WIDTH = 80;

    /** An epoch with so many times the usual deviation has next to no weight in the course. */
    private static final double POOR_EPOCH = 5;

    private static final List<Role> VALUES = List.of(Role.X, Role.Y, Role.Z);
    private static final List<Role> DEVIATIONS = List.of(Role.X_DEVIATION, Role.Y_DEVIATION, Role.Z_DEVIATION);
    private static final List<Role> COURSES = List.of(Role.X_COURSE, Role.Y_COURSE, Role.Z_COURSE);

    private final String title;
    private final List<Double> rejections;
    private final List<Panel> panels = new ArrayList<>();
    private final boolean hasLimit;
    private double from;
    private double to;

    /**
     * Values are in the shown unit, and NaN where there is none.
     *
     * @param limits the heights of the limit's lines
     * @param ofPoint false for a regressor
     */
    private record Panel(
            String label,
            double[] times,
            double[] values,
            double[] bands,
            double[] course,
            double[] limits,
            boolean ofPoint) {}

    /** Where a panel lies, and the values at its lower and its upper edge. */
    private record Frame(double right, double top, double bottom, double low, double high) {
        double y(double value) {
            return bottom - (value - low) / (high - low) * (bottom - top);
        }
    }

    public SeriesChart(PointSeries series, String id) {
        this(series, id, false);
    }

    /** What the course leaves of the displacements. Rejected and very poor epochs are left out, since they would dwarf the rest. */
    public static SeriesChart ofResiduals(PointSeries series, String id) {
        return new SeriesChart(series, id, true);
    }

    private SeriesChart(PointSeries series, String id, boolean residuals) {
        Table table = series.table;
        int[] rows = series.rowsOf(id);
        double unit = table.columns().stream()
                        .anyMatch(column -> VALUES.contains(column.role()) && column.quantity() == Quantity.LENGTH)
                ? 1000
                : 1;
        Function<Role, double[]> column = role -> Arrays.stream(rows)
                .mapToDouble(row -> unit * Tables.number(table, role, row))
                .toArray();
        double[] times = Arrays.stream(rows)
                .mapToDouble(row -> Tables.number(table, Role.TIME, row))
                .toArray();
        int[] axes = IntStream.range(0, 3)
                .filter(axis -> Arrays.stream(column.apply(VALUES.get(axis))).anyMatch(Double::isFinite))
                .toArray();
        hasLimit = !residuals && !Double.isNaN(series.limit);
        rejections = series.rejectionsOf(id);
        double limit = unit * series.limit;
        String symbol = unit > 1 ? " (mm)" : "";
        for (int axis : axes) {
            if (residuals) {
                addResiduals(
                        "xyz".charAt(axis) + symbol,
                        times,
                        column.apply(VALUES.get(axis)),
                        column.apply(COURSES.get(axis)),
                        column.apply(DEVIATIONS.get(axis)));
                continue;
            }
            panels.add(new Panel(
                    "d" + "xyz".charAt(axis) + symbol,
                    times,
                    column.apply(VALUES.get(axis)),
                    Arrays.stream(column.apply(DEVIATIONS.get(axis)))
                            .map(deviation -> BAND_DEVIATIONS * deviation)
                            .toArray(),
                    column.apply(COURSES.get(axis)),
                    hasLimit && axes.length == 1 ? new double[] {-limit, limit} : new double[0],
                    true));
        }
        if (hasLimit && axes.length > 1) {
            double[] lengths = Arrays.stream(rows)
                    .mapToDouble(row -> unit * series.length(row))
                    .toArray();
            panels.add(
                    new Panel("length" + symbol, times, lengths, none(times), none(times), new double[] {limit}, true));
        }
        if (rows.length > 0) {
            span(DoubleStream.concat(
                            residuals
                                    ? Arrays.stream(times)
                                    : DoubleStream.of(series.times.getMin(), series.times.getMax()),
                            rejections.stream().mapToDouble(Double::doubleValue))
                    .summaryStatistics());
            (residuals ? List.<Table>of() : series.regressors).forEach(this::addRegressors);
        }
        List<String> flags = residuals ? List.of("residuals about its course") : series.flagsOf(id);
        title = id + (rows.length == 0 ? " has no series" : flags.isEmpty() ? "" : ": " + String.join(", ", flags));
    }

    private void addResiduals(String label, double[] times, double[] values, double[] course, double[] deviations) {
        double usual = Arrays.stream(deviations)
                .sorted()
                .skip(deviations.length / 2)
                .findFirst()
                .orElse(Double.NaN);
        Set<Double> rejected = Set.copyOf(rejections);
        double[] residuals = new double[times.length];
        Arrays.setAll(
                residuals,
                e -> rejected.contains(times[e]) || deviations[e] > POOR_EPOCH * usual
                        ? Double.NaN
                        : values[e] - course[e]);
        panels.add(new Panel(label, times, residuals, none(times), none(times), new double[0], true));
    }

    private void span(DoubleSummaryStatistics times) {
        double margin = times.getMax() > times.getMin() ? (times.getMax() - times.getMin()) / 40 : 1;
        from = times.getMin() - margin;
        to = times.getMax() + margin;
    }

    private void addRegressors(Table table) {
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row ->
                        Tables.number(table, Role.TIME, row) >= from && Tables.number(table, Role.TIME, row) <= to)
                .toArray();
        double[] times = Arrays.stream(rows)
                .mapToDouble(row -> Tables.number(table, Role.TIME, row))
                .toArray();
        table.columns().stream()
                .filter(column -> column.role() == Role.REGRESSOR)
                .forEach(column -> panels.add(new Panel(
                        column.title(),
                        times,
                        Arrays.stream(rows).mapToDouble(column::number).toArray(),
                        none(times),
                        none(times),
                        new double[0],
                        false)));
    }

    private static double[] none(double[] times) {
        return Arrays.stream(times).map(time -> Double.NaN).toArray();
    }

    /** The height in pixels at which it reads well. */
    public int height() {
        return TOP + BOTTOM + PANEL * panels.size();
    }

    public void paint(Surface surface, double width, double height) {
        surface.text(8, 14, title, Palette.INK, 0);
        if (panels.isEmpty()) {
            return;
        }
        legend(surface);
        double right = width - 14;
        List<DateAxis.Tick> ticks = DateAxis.ticks(from, to, Math.max(2, (int) (right - LEFT) / DATE_WIDTH));
        double each = (height - TOP - BOTTOM) / panels.size();
        for (int k = 0; k < panels.size(); k++) {
            Frame frame = frame(panels.get(k), right, TOP + k * each + 16, TOP + (k + 1) * each);
            ticks.forEach(tick -> surface.line(
                    x(tick.time(), right), frame.top, x(tick.time(), right), frame.bottom, Palette.GRID, 1, false));
            paint(surface, panels.get(k), frame);
        }
        ticks.forEach(tick -> surface.text(
                Math.min(x(tick.time(), right), width - 3.5 * tick.label().length()),
                height - 6,
                tick.label(),
                Palette.MUTED,
                0.5));
        if (ticks.stream().allMatch(tick -> tick.label().contains(":"))) {
            surface.text(right, 14, Years.wording().apply(from), Palette.MUTED, 1);
        }
    }

    private void legend(Surface surface) {
        double x = LEFT;
        boolean hasBand =
                panels.stream().anyMatch(panel -> Arrays.stream(panel.bands).anyMatch(Double::isFinite));
        if (hasBand) {
            surface.polygon(Palette.BAND, x, 22, x + 18, 22, x + 18, 32, x, 32);
        }
        surface.line(x, 27, x + 18, 27, Palette.BLUE, 1.2, false);
        surface.text(x + 22, 31, hasBand ? "measured, 95% band" : "measured", Palette.MUTED, 0);
        x += 160;
        if (panels.stream().anyMatch(panel -> Arrays.stream(panel.course).anyMatch(Double::isFinite))) {
            surface.line(x, 27, x + 18, 27, Palette.ORANGE, 2, false);
            surface.text(x + 22, 31, "course", Palette.MUTED, 0);
            x += 76;
        }
        if (hasLimit) {
            surface.line(x, 27, x + 18, 27, Palette.VERMILION, 1.5, true);
            surface.text(x + 22, 31, "limit", Palette.MUTED, 0);
            x += 62;
        }
        if (!rejections.isEmpty()) {
            cross(surface, x + 9, 27);
            surface.text(x + 18, 31, "rejection", Palette.MUTED, 0);
        }
    }

    private double x(double time, double right) {
        return LEFT + (time - from) / (to - from) * (right - LEFT);
    }

    private static Frame frame(Panel panel, double right, double top, double bottom) {
        DoubleSummaryStatistics reach = Stream.of(
                        Arrays.stream(panel.values),
                        Arrays.stream(edge(panel, 1)),
                        Arrays.stream(edge(panel, -1)),
                        Arrays.stream(panel.course),
                        Arrays.stream(panel.limits))
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = reach.getMax() > reach.getMin() ? (reach.getMax() - reach.getMin()) / 20 : 1;
        return reach.getCount() == 0
                ? new Frame(right, top, bottom, -1, 1)
                : new Frame(right, top, bottom, reach.getMin() - margin, reach.getMax() + margin);
    }

    private static double[] edge(Panel panel, int side) {
        return IntStream.range(0, panel.values.length)
                .mapToDouble(i -> panel.values[i] + side * panel.bands[i])
                .toArray();
    }

    private void paint(Surface surface, Panel panel, Frame frame) {
        surface.text(LEFT, frame.top - 3, panel.label, Palette.INK, 0);
        double step = Palette.round((frame.high - frame.low) / 2);
        long labelled = Math.max(1, (long) Math.ceil(LABEL_HEIGHT / (frame.y(0) - frame.y(step))));
        long first = (long) Math.ceil(frame.low / step);
        for (long i = first; i * step <= frame.high; i++) {
            surface.line(
                    LEFT,
                    frame.y(i * step),
                    frame.right,
                    frame.y(i * step),
                    i == 0 ? Palette.FAINT : Palette.GRID,
                    1,
                    false);
            if ((i - Math.max(0, first)) % labelled == 0) {
                surface.text(LEFT - 5, frame.y(i * step) + 4, Palette.label(i * step), Palette.MUTED, 1);
            }
        }
        double[] upper = trace(panel.times, edge(panel, 1), frame, 1);
        double[] lower = trace(panel.times, edge(panel, -1), frame, -1);
        if (upper.length > 0) {
            double[] outline = Arrays.copyOf(upper, 2 * upper.length);
            for (int i = 0; i < lower.length; i += 2) {
                System.arraycopy(lower, i, outline, outline.length - i - 2, 2);
            }
            surface.polygon(Palette.BAND, outline);
        }
        double[] measured = trace(panel.times, panel.values, frame, 0);
        int colour = panel.ofPoint ? Palette.BLUE : Palette.GREEN;
        surface.path(colour, 1.2, measured);
        surface.path(Palette.ORANGE, 2, trace(panel.times, panel.course, frame, 0));
        for (int i = 0; panel.ofPoint && panel.times.length <= MOST_DOTS && i < measured.length; i += 2) {
            Charts.dot(surface, measured[i], measured[i + 1], 2.5, colour);
        }
        for (double limit : panel.limits) {
            surface.line(LEFT, frame.y(limit), frame.right, frame.y(limit), Palette.VERMILION, 1.5, true);
        }
        if (panel.ofPoint) {
            rejections.stream()
                    .map(time -> Math.rint(x(time, frame.right)))
                    .distinct()
                    .forEach(x -> cross(surface, x, frame.bottom - 4));
        }
    }

    /**
     * The points of a line. Where epochs share a pixel it keeps their extremes, so that no excursion is lost.
     *
     * @param side 1 for the highest alone, -1 for the lowest, and 0 for both
     */
    private double[] trace(double[] times, double[] values, Frame frame, int side) {
        int[] kept = IntStream.range(0, times.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        DoubleStream.Builder points = DoubleStream.builder();
        for (int first = 0, next = 0; first < kept.length; first = next) {
            int lowest = kept[first];
            int highest = lowest;
            for (;
                    next < kept.length
                            && (int) x(times[kept[next]], frame.right) == (int) x(times[kept[first]], frame.right);
                    next++) {
                lowest = values[kept[next]] < values[lowest] ? kept[next] : lowest;
                highest = values[kept[next]] > values[highest] ? kept[next] : highest;
            }
            IntStream.of(side > 0 ? highest : lowest, side < 0 ? lowest : highest)
                    .distinct()
                    .sorted()
                    .forEach(i -> points.add(x(times[i], frame.right)).add(frame.y(values[i])));
        }
        return points.build().toArray();
    }

    private static void cross(Surface surface, double x, double y) {
        surface.line(x - 4, y - 4, x + 4, y + 4, Palette.PURPLE, 2, false);
        surface.line(x - 4, y + 4, x + 4, y - 4, Palette.PURPLE, 2, false);
    }
}
