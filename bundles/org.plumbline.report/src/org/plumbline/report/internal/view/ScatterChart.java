package org.plumbline.report.internal.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** The scatter of one point's residuals against the averaging time, with the fitted noise over it. Both scales are logarithmic. */
public final class ScatterChart {
    /** In pixels, as are the next two: the room for the title, the legend and the axes' names. */
    private static final int TOP = 56;

    /** That for the times and their unit. */
    private static final int BOTTOM = 36;

    /** That for each panel's values. */
    private static final int LEFT = 38;

    /** A panel reaches this factor beyond its outermost values. */
    private static final double MARGIN = 1.3;

    /** Over a wider ratio of times, only the powers of ten are labelled. */
    private static final double FINE_TIMES = 30;

    /** The same for the values, whose labels stand above each other and need less room. */
    private static final double FINE_VALUES = 1000;

    /** Those of a mean year. */
    private static final double DAYS_A_YEAR = 365.25;

    /** In days. Below this shortest time, people think in hours. */
    private static final double SHORTEST_DAILY = 0.4;

    /** Those of the time scale, which has no leap seconds. */
    private static final int HOURS_A_DAY = 24;

    /** Those of a metre. */
    private static final int MILLIMETRES = 1000;

    private final String id;
    private final Table table;
    private final Map<String, List<Integer>> axes;
    private final boolean inHours;

    /** The point must have such a table. */
    public ScatterChart(PointSeries series, String id) {
        this.id = id;
        table = series.scatter.orElseThrow();
        axes = Arrays.stream(series.scatterRowsOf(id))
                .boxed()
                .collect(Collectors.groupingBy(table.column("axis")::text, LinkedHashMap::new, Collectors.toList()));
        inHours = Arrays.stream(series.scatterRowsOf(id))
                .anyMatch(row -> DAYS_A_YEAR * Tables.number(table, Role.AVERAGING_TIME, row) < SHORTEST_DAILY);
    }

    public void paint(Surface surface, double width, double height) {
        surface.text(8, 14, id + ": scatter of the residuals' means", Palette.INK, 0);
        Charts.dot(surface, LEFT + 4, 27, 3.5, Palette.BLUE);
        surface.text(LEFT + 12, 31, "measured", Palette.MUTED, 0);
        surface.line(LEFT + 90, 27, LEFT + 108, 27, Palette.ORANGE, 2, false);
        surface.text(LEFT + 112, 31, "fitted noise", Palette.MUTED, 0);
        surface.line(LEFT + 200, 27, LEFT + 218, 27, Palette.MUTED, 1.2, true);
        surface.text(LEFT + 222, 31, "its white part", Palette.MUTED, 0);
        surface.text(
                width / 2, height - 6, "averaging time (" + (inHours ? "hours" : "days") + ")", Palette.MUTED, 0.5);
        double each = (width - 10) / axes.size();
        double left = LEFT;
        for (Map.Entry<String, List<Integer>> axis : axes.entrySet()) {
            surface.text(left, TOP - 5, axis.getKey() + " (mm)", Palette.INK, 0);
            paint(surface, axis.getValue(), left, left + each - LEFT, height - BOTTOM);
            left += each;
        }
    }

    private void paint(Surface surface, List<Integer> rows, double left, double right, double bottom) {
        double[] times = column(rows, Role.AVERAGING_TIME, DAYS_A_YEAR * (inHours ? HOURS_A_DAY : 1));
        double[] measured = column(rows, Role.SCATTER, MILLIMETRES);
        double[] fitted = column(rows, Role.FITTED_SCATTER, MILLIMETRES);
        double[] white = column(rows, Role.WHITE_SCATTER, MILLIMETRES);
        DoubleSummaryStatistics across = positive(times);
        DoubleSummaryStatistics up = positive(measured, fitted, white);
        if (across.getCount() == 0 || up.getCount() == 0) {
            return;
        }
        DoubleUnaryOperator x = scale(across, left, right);
        DoubleUnaryOperator y = scale(up, bottom, TOP);
        for (double tick : ticks(across, FINE_TIMES)) {
            surface.line(x.applyAsDouble(tick), TOP, x.applyAsDouble(tick), bottom, Palette.GRID, 1, false);
            surface.text(x.applyAsDouble(tick), bottom + 14, Palette.label(tick), Palette.MUTED, 0.5);
        }
        for (double tick : ticks(up, FINE_VALUES)) {
            surface.line(left, y.applyAsDouble(tick), right, y.applyAsDouble(tick), Palette.GRID, 1, false);
            surface.text(left - 4, y.applyAsDouble(tick) + 4, Palette.label(tick), Palette.MUTED, 1);
        }
        for (int i = 1; i < times.length; i++) {
            double from = x.applyAsDouble(times[i - 1]);
            double to = x.applyAsDouble(times[i]);
            if (white[i - 1] > 0 && white[i] > 0) {
                surface.line(
                        from, y.applyAsDouble(white[i - 1]), to, y.applyAsDouble(white[i]), Palette.MUTED, 1.2, true);
            }
            if (fitted[i - 1] > 0 && fitted[i] > 0) {
                surface.line(
                        from, y.applyAsDouble(fitted[i - 1]), to, y.applyAsDouble(fitted[i]), Palette.ORANGE, 2, false);
            }
        }
        for (int i = 0; i < times.length; i++) {
            if (measured[i] > 0) {
                Charts.dot(surface, x.applyAsDouble(times[i]), y.applyAsDouble(measured[i]), 3.5, Palette.BLUE);
            }
        }
    }

    private double[] column(List<Integer> rows, Role role, double unit) {
        return rows.stream()
                .mapToDouble(row -> unit * Tables.number(table, role, row))
                .toArray();
    }

    private static DoubleSummaryStatistics positive(double[]... columns) {
        return Stream.of(columns)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
    }

    private static DoubleUnaryOperator scale(DoubleSummaryStatistics range, double from, double to) {
        double low = Math.log(range.getMin() / MARGIN);
        double high = Math.log(range.getMax() * MARGIN);
        return value -> from + (Math.log(value) - low) / (high - low) * (to - from);
    }

    private static double[] ticks(DoubleSummaryStatistics range, double finelyLabelled) {
        double low = range.getMin() / MARGIN;
        double high = range.getMax() * MARGIN;
        return DoubleStream.iterate(
                        Math.pow(10, Math.floor(Math.log10(low))), decade -> decade <= high, decade -> 10 * decade)
                .flatMap(decade -> range.getMax() / range.getMin() > finelyLabelled
                        ? DoubleStream.of(decade)
                        : DoubleStream.of(decade, 2 * decade, 5 * decade))
                .filter(tick -> tick >= low && tick <= high)
                .toArray();
    }
}
