package org.plumbline.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Visible;
import org.plumbline.report.internal.view.ShownTable;

/** The figures of several results side by side, as for choosing among plans. */
public final class Comparison {
    private Comparison() {}

    /** A table in aligned text, with a column for each named result and a row for each figure that any has. */
    public static String of(Map<String, Result> results) {
        Map<String, Map<String, String>> cells = new LinkedHashMap<>();
        results.forEach((name, result) -> {
            for (Findings findings : result.allFindings()) {
                ShownTable display = new ShownTable(result, findings.figures());
                display.columns()
                        .forEach(column -> cells.computeIfAbsent(display.heading(column), heading -> new HashMap<>())
                                .put(name, display.cell(column, 0)));
            }
        });
        Map<String, Integer> widths = new LinkedHashMap<>();
        results.keySet().forEach(name -> widths.put(name, Math.max(12, name.length())));
        cells.values().forEach(row -> row.forEach((name, cell) -> widths.merge(name, cell.length(), Math::max)));
        StringBuilder text = new StringBuilder(line("", widths, Visible::line));
        cells.forEach((heading, row) -> text.append(line(heading, widths, name -> row.getOrDefault(name, "-"))));
        return text.toString();
    }

    private static String line(String heading, Map<String, Integer> widths, UnaryOperator<String> cell) {
        return String.format(Locale.ROOT, "%-42s", heading)
                + widths.entrySet().stream()
                        .map(column -> String.format(
                                Locale.ROOT, "  %" + column.getValue() + "s", cell.apply(column.getKey())))
                        .collect(Collectors.joining())
                + "\n";
    }
}
