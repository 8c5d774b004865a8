package org.plumbline.model.result;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Rows of findings.
 *
 * @param name its stable name, as in the JSON
 * @param title its heading for people
 * @param subject what its rows refer to
 * @param rowCount the number of rows
 * @param columns its columns, with distinct names
 */
public record Table(String name, String title, Subject subject, int rowCount, List<Column> columns) {
    /** What the rows of a table refer to. */
    public enum Subject {
        /** A point, named by the text column {@code id}. */
        POINT,
        /** An observation, named by the column {@code number}. */
        OBSERVATION,
        /** Something else, such as a component or a test. */
        OTHER
    }

    /** Checks the columns. */
    public Table {
        columns = List.copyOf(columns);
        Set<String> names = columns.stream().map(Column::name).collect(Collectors.toSet());
        if (names.size() < columns.size()
                || (subject == Subject.POINT && !names.contains("id"))
                || (subject == Subject.OBSERVATION && !names.contains("number"))) {
            throw new IllegalArgumentException(
                    "table " + name + " repeats a column's name, or lacks the column that names its subject");
        }
    }

    /** A table with the columns listed. */
    public static Table of(String name, String title, Subject subject, int rowCount, Column... columns) {
        return new Table(name, title, subject, rowCount, List.of(columns));
    }

    /** The column of this name, which must exist. */
    public Column column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("table " + name + " has no column " + columnName));
    }

    /** The first column in a role. */
    public Optional<Column> column(Role role) {
        return columns.stream().filter(column -> column.role() == role).findFirst();
    }
}
