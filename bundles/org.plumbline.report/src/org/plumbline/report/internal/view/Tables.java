package org.plumbline.report.internal.view;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;

/** Finds tables in a result, and makes them of what is not yet one. */
public final class Tables {
    private Tables() {}

    public static Table of(List<Diagnostic> diagnostics) {
        return Table.of(
                "diagnostics",
                "Messages",
                Table.Subject.OTHER,
                diagnostics.size(),
                Column.text(
                        "severity",
                        "Severity",
                        i -> diagnostics.get(i).severity().name().toLowerCase(Locale.ROOT)),
                Column.text("code", "Code", i -> diagnostics.get(i).code()),
                Column.text("file", "File", i -> diagnostics.get(i).location().file()),
                Column.of(
                        "line",
                        "Line",
                        Quantity.COUNT,
                        i -> diagnostics.get(i).location().line() > 0
                                ? diagnostics.get(i).location().line()
                                : Double.NaN),
                Column.text("message", "Message", i -> diagnostics.get(i).message()));
    }

    /** The options that have a value, on one line. */
    public static String options(Result.Section section) {
        return section.options().entrySet().stream()
                .filter(option -> !option.getValue().isEmpty())
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The tables, of any estimator, that have a column in a role. */
    public static Stream<Table> withRole(Result result, Table.Subject subject, Role role) {
        return result.allFindings().stream()
                .flatMap(findings -> findings.tables().stream())
                .filter(table ->
                        table.subject() == subject && table.column(role).isPresent());
    }

    /** The number of flags that mark a row. */
    public static int marks(Table table, int row) {
        int marks = 0;
        for (Column column : table.columns()) {
            marks += column.role() == Role.ALARM && column.number(row) == 1 ? 1 : 0;
        }
        return marks;
    }

    /** The cell of the column in a role, or NaN. */
    public static double number(Table table, Role role, int row) {
        for (Column column : table.columns()) {
            if (column.role() == role) {
                return column.number(row);
            }
        }
        return Double.NaN;
    }
}
