package org.plumbline.model.result;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.text.Words;

/** One column of a {@link Table}. It reads its cells on demand, from data that must not change. */
public final class Column {
    private final String name;
    private final String title;
    private final Quantity quantity;
    private final Role role;
    private final IntToDoubleFunction numbers;
    private final IntFunction<String> texts;
    private final IntFunction<String> wording;
    private final String list;
    private final @Nullable IntFunction<List<String>> items;

    private Column(
            String name,
            String title,
            Quantity quantity,
            Role role,
            IntToDoubleFunction numbers,
            IntFunction<String> texts,
            IntFunction<String> wording,
            String list,
            @Nullable IntFunction<List<String>> items) {
        this.items = items;
        this.list = list;
        this.wording = wording;
        this.name = name;
        this.title = title;
        this.quantity = quantity;
        this.role = role;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** A column of numbers, in which NaN means undefined. The name is for programs, the title for people. */
    public static Column of(String name, String title, Quantity quantity, IntToDoubleFunction cells) {
        return new Column(name, title, quantity, Role.NONE, cells, row -> "", row -> "", "", null);
    }

    /** A column of text, in which an empty cell means undefined. */
    public static Column text(String name, String title, IntFunction<String> cells) {
        return new Column(name, title, Quantity.TEXT, Role.NONE, row -> Double.NaN, cells, cells, "", null);
    }

    /** A column with any number of names in each cell. The JSON has them as an array, and its text joins them with commas. */
    public static Column names(String name, String title, IntFunction<List<String>> cells) {
        return new Column(
                name,
                title,
                Quantity.TEXT,
                Role.NONE,
                row -> Double.NaN,
                row -> String.join(", ", cells.apply(row)),
                row -> Words.list(cells.apply(row)),
                "",
                cells);
    }

    /** A column of yes and no. */
    public static Column flag(String name, String title, IntPredicate cells) {
        return of(name, title, Quantity.FLAG, row -> cells.test(row) ? 1 : 0);
    }

    /** The same column in a role. */
    public Column as(Role newRole) {
        return new Column(name, title, quantity, newRole, numbers, texts, wording, list, items);
    }

    /** The same text column with other words for people, where programs rely on those that it has. */
    public Column worded(IntFunction<String> cells) {
        return new Column(name, title, quantity, role, numbers, texts, cells, list, items);
    }

    /** The same column as one of several that follow each other, and that the JSON has as one array of this name. */
    public Column inList(String listName) {
        return new Column(name, title, quantity, role, numbers, texts, wording, listName, items);
    }

    /** See {@link #inList}; empty for a column that stands alone. */
    public String list() {
        return list;
    }

    /** Its stable name, as in the JSON. */
    public String name() {
        return name;
    }

    /** Its heading for people. */
    public String title() {
        return title;
    }

    /** What it holds. */
    public Quantity quantity() {
        return quantity;
    }

    /** What it means to maps and charts. */
    public Role role() {
        return role;
    }

    /** A cell as a finite number, or NaN if it is undefined. A flag is 1 or 0. */
    public double number(int row) {
        double value = numbers.applyAsDouble(row);
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** A cell of a text column. */
    public String text(int row) {
        return texts.apply(row);
    }

    /** A cell of a text column as people read it. */
    public String wording(int row) {
        return wording.apply(row);
    }

    /** A cell of a column of {@link #names}; empty for any other column. */
    public Optional<List<String>> items(int row) {
        return items == null ? Optional.empty() : Optional.of(items.apply(row));
    }
}
