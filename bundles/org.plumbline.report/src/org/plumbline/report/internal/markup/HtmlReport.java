package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.internal.Product;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.report.internal.view.Charts;
import org.plumbline.report.internal.view.MapScene;
import org.plumbline.report.internal.view.PointSeries;
import org.plumbline.report.internal.view.ScatterChart;
import org.plumbline.report.internal.view.SeriesChart;
import org.plumbline.report.internal.view.ShownTable;
import org.plumbline.report.internal.view.Tables;

/** The sections of the report: the verdict first, then pictures, then tables that lead with the worst. */
record HtmlReport(Result result, Writer out) {

    /** Longer tables make the page slow to open and to print, and nobody reads them there. */
    private static final int MOST_ROWS = 500;

    /** The charts of so many points that move, and of so many others, take some tens of megabytes at most. */
    private static final int MOST_SERIES = 400;

    /** In pixels: half of the report's column. */
    private static final int CHART_WIDTH = 520;

    /** In pixels: what two or three powers of ten need. */
    private static final int LEAST_NOISE_HEIGHT = 240;

    void write() throws IOException {
        String description = result.detail(AdjustedNetwork.class)
                .flatMap(adjusted -> adjusted.network()
                        .surveys()
                        .get(0)
                        .description()
                        .lines()
                        .findFirst())
                .orElse("");
        String subject = Markup.escape(
                description.isEmpty()
                        ? Words.list(result.sources().stream()
                                .map(Result.Source::name)
                                .toList())
                        : description);
        out.write(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
                        + "<title>Adjustment report: " + subject + "</title>\n<style>\n" + resource("report.css")
                        + "</style>\n</head>\n<body>\n<h1>Adjustment report</h1>\n<p class=\"subject\">" + subject
                        + "</p>\n");
        verdict();
        maps();
        List<PointSeries> all = PointSeries.in(result);
        for (PointSeries series : all) {
            series(series);
        }
        charts();
        for (PointSeries series : all) {
            noise(series);
        }
        if (!result.diagnostics().isEmpty()) {
            out.write("<h2>Messages</h2>\n");
            table(new ShownTable(result, Tables.of(result.diagnostics())));
        }
        findings("Adjustment", result.adjustment());
        for (Result.Section section : result.sections()) {
            findings(section.title(), section.findings());
        }
        provenance();
        out.write("<script>\n" + resource("report.js") + "</script>\n</body>\n</html>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private void verdict() throws IOException {
        out.write("<section class=\"verdict\">\n");
        Map<Boolean, List<Result.Section>> leading = result.sections().stream()
                .collect(Collectors.partitioningBy(
                        section -> !section.findings().leadingStatements().isEmpty()));
        for (Result.Section section : leading.getOrDefault(true, List.of())) {
            statements(section.title(), section.findings());
        }
        statements("Does the model fit?", result.adjustment());
        for (Result.Section section : leading.getOrDefault(false, List.of())) {
            statements(section.title(), section.findings());
        }
        out.write("</section>\n");
        long warnings = result.diagnostics().stream()
                .filter(one -> one.severity() == Diagnostic.Severity.WARNING)
                .count();
        if (warnings > 0) {
            out.write("<p class=\"note\">Before signing, read the " + Words.count(warnings, "warning")
                    + " under Messages.</p>\n");
        }
    }

    private void statements(String question, Findings findings) throws IOException {
        out.write("<h2>" + Markup.escape(question) + "</h2>\n<ul>\n");
        for (Findings.Statement statement : findings.statements()) {
            out.write((statement.alarming() ? "<li class=\"alarm\">" : "<li>") + Markup.escape(statement.text())
                    + "</li>\n");
        }
        out.write("</ul>\n");
    }

    private void maps() throws IOException {
        MapScene scene = new MapScene(result, true);
        if (scene.marks.isEmpty()) {
            return;
        }
        out.write(
                "<h2>Map</h2>\n<p class=\"tools\"><button data-zoom=\"1\">Zoom in</button> <button data-zoom=\"-1\">Zoom out</button> <button data-zoom=\"0\">Show all</button> "
                        + (scene.byControl ? "<button id=\"colouring\">Colour by residual</button> " : "")
                        + "Drag to pan; Ctrl and the wheel also zoom.</p>\n<div id=\"maps\">\n" + Svg.map(scene, true)
                        + (scene.byControl ? Svg.map(new MapScene(result, false), true) : "") + "</div>\n");
    }

    private void charts() throws IOException {
        out.write("<div class=\"charts\">\n");
        double[] residuals = Charts.standardised(result);
        if (residuals.length > 0) {
            out.write(Svg.chart(
                    CHART_WIDTH,
                    240,
                    "Histogram of the residuals",
                    surface -> Charts.histogram(surface, CHART_WIDTH, 240, residuals)));
        }
        for (Table table :
                Tables.withRole(result, Table.Subject.OTHER, Role.FACTOR).toList()) {
            int rows = Charts.factorRows(table).length;
            int height = Math.max(240, 50 + 18 * rows);
            if (rows > 0) {
                out.write(Svg.chart(
                        CHART_WIDTH,
                        height,
                        table.title(),
                        surface -> Charts.factors(surface, CHART_WIDTH, height, table)));
            }
        }
        out.write("</div>\n");
    }

    private void series(PointSeries series) throws IOException {
        List<String> marked = series.points(true);
        List<String> others = series.points(false);
        if (!marked.isEmpty()) {
            out.write("<h2>The points that move or have an alarm</h2>\n");
            series(series, marked);
        }
        if (!others.isEmpty()) {
            out.write(
                    "<details>\n<summary>The series of " + Words.count(others.size(), "stable point") + "</summary>\n");
            series(series, others);
            out.write("</details>\n");
        }
    }

    private void noise(PointSeries series) throws IOException {
        List<String> points = series.withScatter();
        if (points.isEmpty()) {
            return;
        }
        out.write(
                "<h2>The noise of the long series</h2>\n<p>The first chart of each point shows what its course leaves, but for rejected and very poor epochs. The second shows "
                        + "how far the means of those residuals scatter as more and more time is averaged. White noise falls along the dashed line, "
                        + "flicker noise stays level, and a random walk rises. The dots should follow the fitted line, though the last few may stray. "
                        + "If they end far below it, the rate's deviation is cautious. If they end far above it, the course lacks a movement."
                        + "</p>\n");
        if (points.size() > MOST_SERIES) {
            out.write("<p class=\"note\">The first " + MOST_SERIES + " of " + points.size()
                    + " points. The CSV, text and JSON outputs have the figures of all.</p>\n");
        }
        for (String id : points.subList(0, Math.min(MOST_SERIES, points.size()))) {
            SeriesChart residuals = SeriesChart.ofResiduals(series, id);
            int height = Math.max(LEAST_NOISE_HEIGHT, residuals.height());
            out.write("<div class=\"charts\">\n"
                    + Svg.chart(
                            CHART_WIDTH,
                            height,
                            "Residuals of " + id,
                            surface -> residuals.paint(surface, CHART_WIDTH, height))
                    + Svg.chart(
                            CHART_WIDTH,
                            height,
                            "Scatter of " + id + " against the averaging time",
                            surface -> new ScatterChart(series, id).paint(surface, CHART_WIDTH, height))
                    + "</div>\n");
        }
    }

    private void series(PointSeries series, List<String> points) throws IOException {
        if (points.size() > MOST_SERIES) {
            out.write("<p class=\"note\">The " + MOST_SERIES + " of " + points.size()
                    + " that most deserve attention. The workbench draws any point.</p>\n");
        }
        out.write("<div class=\"charts\">\n");
        for (String id : points.subList(0, Math.min(MOST_SERIES, points.size()))) {
            SeriesChart chart = new SeriesChart(series, id);
            out.write(Svg.chart(
                    CHART_WIDTH,
                    chart.height(),
                    "Displacements of " + id,
                    surface -> chart.paint(surface, CHART_WIDTH, chart.height())));
        }
        out.write("</div>\n");
    }

    private void findings(String title, Findings findings) throws IOException {
        out.write("<h2>" + Markup.escape(title) + "</h2>\n<dl>\n");
        ShownTable figures = new ShownTable(result, findings.figures());
        for (Column column : figures.columns()) {
            out.write("<div><dt>" + Markup.escape(figures.heading(column)) + "</dt><dd>"
                    + Markup.escape(figures.cell(column, 0)) + "</dd></div>\n");
        }
        out.write("</dl>\n");
        for (Table table : findings.tables()) {
            if (table.rowCount() > 0) {
                for (Map.Entry<String, ShownTable> part :
                        ShownTable.onPage(result, table).entrySet()) {
                    out.write("<h3>" + Markup.escape(part.getKey()) + "</h3>\n");
                    table(part.getValue());
                }
            }
        }
    }

    private void table(ShownTable display) throws IOException {
        Table table = display.table();
        boolean cut = table.rowCount() > MOST_ROWS;
        boolean ranked = cut
                || (table.subject() != Table.Subject.OTHER
                        && table.column(Role.URGENCY).isPresent());
        if (cut) {
            out.write("<p class=\"note\">The " + MOST_ROWS + " of " + table.rowCount()
                    + " rows that most deserve attention. The CSV, text and JSON outputs have all.</p>\n");
        }
        out.write("<div class=\"table\"><table>\n<thead><tr>");
        for (Column column : display.columns()) {
            out.write((column.quantity() == Quantity.TEXT ? "<th class=\"text\">" : "<th>") + "<button>"
                    + Markup.escape(display.heading(column)) + "</button></th>");
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (int row : ranked
                ? display.worstFirst(MOST_ROWS)
                : IntStream.range(0, table.rowCount()).toArray()) {
            out.write(Tables.marks(table, row) > 0 ? "<tr class=\"alarm\">" : "<tr>");
            for (Column column : display.columns()) {
                out.write((column.quantity() == Quantity.TEXT ? "<td class=\"text\">" : "<td>")
                        + Markup.escape(display.cell(column, row)) + "</td>");
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>\n");
    }

    private void provenance() throws IOException {
        out.write(
                "<h2>How this was computed</h2>\n<ul class=\"record\">\n<li>Plumbline " + Product.VERSION + "</li>\n");
        DoubleFunction<String> dates = Years.wording(
                result.sources().stream().mapToDouble(Result.Source::epoch).toArray());
        for (Result.Source source : result.sources()) {
            out.write("<li>" + Markup.escape(source.name())
                    + (Double.isNaN(source.epoch()) ? "" : " at " + dates.apply(source.epoch())) + ", SHA-256 <code>"
                    + source.sha256() + "</code></li>\n");
        }
        for (Result.Section section : result.sections()) {
            out.write("<li>" + Markup.escape(section.id() + ": " + Tables.options(section)) + "</li>\n");
        }
        out.write("</ul>\n<p class=\"signature\"><span>Checked by</span><span>Date</span><span>Signature</span></p>\n");
    }
}
