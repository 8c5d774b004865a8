package org.plumbline.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.report.internal.view.ShownTable;

/**
 * Which rows of a table to show, and in what order.
 *
 * @param column the column to sort by, or -1 for the worst first
 */
record RowQuery(ShownTable table, String filter, int column, boolean descending) {
    /** All matching rows. It is slow for a million, and runs in a job. */
    int[] rows() {
        int count = table.table().rowCount();
        boolean ranked = table.table().column(Role.URGENCY).isPresent();
        IntStream rows = column < 0 && ranked ? Arrays.stream(table.worstFirst(count)) : IntStream.range(0, count);
        if (!filter.isEmpty()) {
            rows = rows.parallel().filter(this::matches);
        }
        if (column < 0) {
            return rows.toArray();
        }
        Column key = table.columns().get(column);
        double[] numbers = IntStream.range(0, count)
                .mapToDouble(row -> descending ? -key.number(row) : key.number(row))
                .toArray();
        // Shorter names first puts P9 before P10.
        Comparator<Integer> byText = Comparator.comparing(
                key::text, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        Comparator<Integer> order = key.quantity() != Quantity.TEXT
                ? Comparator.comparingDouble(row -> numbers[row])
                : descending ? byText.reversed() : byText;
        return rows.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
    }

    /** Each word must be part of a text, or equal a count. */
    private boolean matches(int row) {
        String cells = table.columns().stream()
                .filter(one -> (one.quantity() == Quantity.TEXT && !"file".equals(one.name()))
                        || one.quantity() == Quantity.COUNT)
                .map(one -> table.cell(one, row))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(filter.toLowerCase(Locale.ROOT).split(" ")).allMatch(cells::contains);
    }
}
