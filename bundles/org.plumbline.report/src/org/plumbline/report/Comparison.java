package org.plumbline.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
        StringBuilder text = new StringBuilder(line("", results.keySet(), Visible::line));
        cells.forEach(
                (heading, row) -> text.append(line(heading, results.keySet(), name -> row.getOrDefault(name, "-"))));
        return text.toString();
    }

    private static String line(String heading, Set<String> names, UnaryOperator<String> cell) {
        return String.format(Locale.ROOT, "%-42s", heading)
                + names.stream()
                        .map(name ->
                                String.format(Locale.ROOT, "  %" + Math.max(12, name.length()) + "s", cell.apply(name)))
                        .collect(Collectors.joining())
                + "\n";
    }
}
