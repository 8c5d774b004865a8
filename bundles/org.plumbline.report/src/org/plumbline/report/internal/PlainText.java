package org.plumbline.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.text.Bidi;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Visible;
import org.plumbline.report.internal.view.ShownTable;

/** Writes findings as aligned text. */
final class PlainText {
    private final Result result;
    private final Writer out;

    PlainText(Result result, Writer out) {
        this.result = result;
        this.out = out;
    }

    void line(String text) throws IOException {
        out.append(Visible.line(text)).append('\n');
    }

    void heading(String title) throws IOException {
        line("");
        line(title);
        line("-".repeat(title.length()));
    }

    void verdict() throws IOException {
        for (Findings.Statement statement : result.verdict()) {
            line((statement.alarming() ? "! " : "  ") + statement.text());
        }
    }

    void figures(Findings findings) throws IOException {
        ShownTable display = new ShownTable(result, findings.figures());
        for (Column column : display.columns()) {
            line(String.format(Locale.ROOT, "%-40s %s", display.heading(column), display.cell(column, 0)));
        }
    }

    void table(ShownTable display, int[] rows) throws IOException {
        List<Column> columns = display.columns();
        int[] widths = columns.stream()
                .mapToInt(column -> Math.max(
                        display.heading(column).length(),
                        Arrays.stream(rows)
                                .parallel()
                                .map(row -> display.cell(column, row).length())
                                .max()
                                .orElse(0)))
                .toArray();
        aligned(columns, widths, display::heading);
        for (int row : rows) {
            aligned(columns, widths, column -> display.cell(column, row));
        }
    }

    private void aligned(List<Column> columns, int[] widths, Function<Column, String> cells) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String cell = cells.apply(columns.get(i));
            String padding = " ".repeat(widths[i] - cell.length());
            text.append(columns.get(i).quantity() == Quantity.TEXT ? enclosed(cell) + padding : padding + cell)
                    .append("  ");
        }
        out.append(text.toString().stripTrailing()).append('\n');
    }

    /** A name in Hebrew or Arabic would draw the numbers beside it into its own order, but for a left-to-right mark. */
    private static String enclosed(String cell) {
        String shown = Visible.line(cell);
        return Bidi.requiresBidi(shown.toCharArray(), 0, shown.length()) ? '\u200E' + shown + '\u200E' : shown;
    }
}
