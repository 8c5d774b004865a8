package org.plumbline.report.internal.view;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** The charts, for the reports and the workbench alike. */
public final class Charts {

    /** A quarter of a standard deviation each, which shows the shape from some hundred residuals on. */
    private static final int BINS = 40;

    /** In standard deviations. No sound residual lies beyond, and the outer bins take those that do. */
    private static final double RANGE = 5;

    /** So many labelled bars fit into one chart. */
    private static final int MOST_FACTORS = 24;

    /** The usual limit of the w-test, at a risk of 0.1%. Bins beyond it are coloured. */
    private static final double SUSPECT_RESIDUAL = 3.3;

    /** So many characters fit beside the bars. */
    private static final int LONGEST_LABEL = 21;

    private Charts() {}

    /** A frame with two linear axes; the arrays hold the lowest and the highest value. */
    private record Plot(double left, double width, double height, double[] across, double[] up) {
        double x(double value) {
            return left + (value - across[0]) / (across[1] - across[0]) * (width - left - 18);
        }

        double y(double value) {
            return height - 24 - (value - up[0]) / (up[1] - up[0]) * (height - 48);
        }

        void frame(Surface surface, String title, boolean upright) {
            surface.text(8, 14, title, Palette.INK, 0);
            surface.line(x(across[0]), y(up[0]), x(across[1]), y(up[0]), Palette.MUTED, 1, false);
            for (double tick : ticks(across, (width - left) / 110)) {
                surface.line(x(tick), y(up[0]), x(tick), y(up[0]) + 4, Palette.MUTED, 1, false);
                surface.text(x(tick), height - 6, Palette.label(tick), Palette.MUTED, 0.5);
            }
            for (double tick : upright ? ticks(up, height / 70) : new double[0]) {
                surface.line(x(across[0]), y(tick), x(across[1]), y(tick), Palette.GRID, 1, false);
                surface.text(left - 5, y(tick) + 4, Palette.label(tick), Palette.MUTED, 1);
            }
        }

        private static double[] ticks(double[] range, double count) {
            double step = Palette.round((range[1] - range[0]) / Math.max(2, count));
            return LongStream.rangeClosed((long) Math.ceil(range[0] / step), (long) Math.floor(range[1] / step))
                    .limit(50)
                    .mapToDouble(i -> i * step)
                    .toArray();
        }
    }

    /** The standardised residuals of the observations in use; empty if there are none. */
    public static double[] standardised(Result result) {
        Table table = result.adjustment().table("observations").orElseThrow();
        Column excluded = table.column("excluded");
        return table.column(Role.URGENCY)
                .map(column -> IntStream.range(0, table.rowCount())
                        .filter(row -> excluded.text(row).isEmpty())
                        .mapToDouble(column::number)
                        .filter(Double::isFinite)
                        .toArray())
                .orElse(new double[0]);
    }

    /** With the normal curve. The outermost bins take all that lies beyond them. */
    public static void histogram(Surface surface, double width, double height, double[] values) {
        int[] counts = new int[BINS];
        double bin = 2 * RANGE / BINS;
        for (double value : values) {
            counts[(int) Math.max(0, Math.min(BINS - 1, (value + RANGE) / bin))]++;
        }
        DoubleUnaryOperator normal =
                value -> values.length * bin * Math.exp(-value * value / 2) / Math.sqrt(2 * Math.PI);
        Plot plot = new Plot(52, width, height, new double[] {-RANGE, RANGE}, new double[] {
            0, Math.max(Arrays.stream(counts).max().orElse(1), normal.applyAsDouble(0))
        });
        plot.frame(surface, "Standardised residuals, against the normal curve", true);
        for (int i = 0; i < BINS; i++) {
            double start = i * bin - RANGE;
            double top = counts[i] == 0 ? plot.y(0) : Math.min(plot.y(counts[i]), plot.y(0) - 2);
            surface.polygon(
                    Math.abs(start + bin / 2) > SUSPECT_RESIDUAL ? Palette.VERMILION : Palette.SKY,
                    plot.x(start),
                    plot.y(0),
                    plot.x(start),
                    top,
                    plot.x(start + bin) - 1,
                    top,
                    plot.x(start + bin) - 1,
                    plot.y(0));
        }
        for (int i = 0; i < BINS; i++) {
            surface.line(
                    plot.x(i * bin - RANGE),
                    plot.y(normal.applyAsDouble(i * bin - RANGE)),
                    plot.x((i + 1) * bin - RANGE),
                    plot.y(normal.applyAsDouble((i + 1) * bin - RANGE)),
                    Palette.INK,
                    1.3,
                    false);
        }
    }

    /** The rows that a chart of factors shows: those farthest from 1. */
    public static int[] factorRows(Table table) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> Tables.number(table, Role.FACTOR, row) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(Math.log(Tables.number(table, Role.FACTOR, row)))))
                .limit(MOST_FACTORS)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** With bars of two standard deviations. */
    public static void factors(Surface surface, double width, double height, Table table) {
        int[] rows = factorRows(table);
        IntToDoubleFunction bar = row -> Tables.number(table, Role.FACTOR_DEVIATION, row) > 0
                ? 2 * Tables.number(table, Role.FACTOR_DEVIATION, row)
                : 0;
        double highest = Math.max(
                1.2,
                Arrays.stream(rows)
                        .mapToDouble(row -> Math.min(
                                3 * Tables.number(table, Role.FACTOR, row),
                                Tables.number(table, Role.FACTOR, row) + bar.applyAsDouble(row)))
                        .max()
                        .orElse(1));
        Plot plot = new Plot(140, width, height, new double[] {0, 1.05 * highest}, new double[] {0, rows.length});
        plot.frame(
                surface,
                table.column(Role.FACTOR).map(Column::title).orElse("") + ", with 95% bars"
                        + (table.rowCount() > MOST_FACTORS ? " (farthest from 1)" : ""),
                false);
        surface.line(plot.x(1), plot.y(0), plot.x(1), plot.y(rows.length), Palette.MUTED, 1, true);
        for (int i = 0; i < rows.length; i++) {
            double value = Tables.number(table, Role.FACTOR, rows[i]);
            double y = plot.y(rows.length - i - 0.5);
            String name = table.columns().get(0).text(rows[i]);
            surface.text(
                    134,
                    y + 4,
                    name.length() > LONGEST_LABEL ? "…" + name.substring(name.length() - LONGEST_LABEL + 1) : name,
                    Palette.INK,
                    1);
            surface.line(
                    plot.x(Math.max(0, value - bar.applyAsDouble(rows[i]))),
                    y,
                    plot.x(Math.min(highest, value + bar.applyAsDouble(rows[i]))),
                    y,
                    Palette.BLUE,
                    2,
                    false);
            dot(surface, plot.x(value), y, 3.5, Palette.BLUE);
        }
    }

    static void dot(Surface surface, double x, double y, double size, int colour) {
        surface.polygon(colour, x - size, y, x, y - size, x + size, y, x, y + size);
    }
}
