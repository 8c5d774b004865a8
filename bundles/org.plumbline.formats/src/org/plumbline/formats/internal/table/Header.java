package org.plumbline.formats.internal.table;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/** The columns of one table, by our names for them. */
final class Header {
    static final String NEEDED = "Points need the columns 'point' and 'role', observations 'from' and 'to'";

    private static final Pattern LETTERED = Pattern.compile(".*\\p{L}.*");
    private static final Set<String> FREE_TEXT = Set.of("", "note", "label", "group");
    private static final Set<String> NOT_NUMBERS = Set.of(
            "point",
            "role",
            "height role",
            "from",
            "to",
            "backsight",
            "set",
            "kind",
            "unit",
            "stdev unit",
            "frame",
            "variance terms",
            "switched off",
            "");

    private final List<Heading> headings;
    /** By column; empty where it is not used. */
    private final String[] names;

    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final BitSet numeric = new BitSet();
    private final boolean observations;
    private final boolean namesCompassPoints;
    private final boolean geodetic;
    private final boolean raw;

    /** The columns that only a CRS gives a meaning to count only in a geodetic table. */
    Header(List<Cell> cells, boolean geodetic, Location place, Consumer<Diagnostic> messages) {
        this.geodetic = geodetic;
        headings = cells.stream().map(cell -> Heading.of(cell.text())).toList();
        observations = isObservations(headings);
        List<String> decided = new Naming(headings, observations, geodetic, place, messages).decide();
        namesCompassPoints = decided.stream().anyMatch(name -> name.matches("(north|east)( stdev)?"));
        names = decided.stream()
                .map(name -> name.replace("north stdev", "sx").replace("east stdev", "sy"))
                .toArray(String[]::new);
        for (int i = 0; i < names.length; i++) {
            numeric.set(i, !NOT_NUMBERS.contains(names[i]) && !Naming.OF_BOTH.contains(names[i]));
            if (!names[i].isEmpty() && places.putIfAbsent(names[i], i) != null && !"note".equals(names[i])) {
                messages.accept(TableMessages.COLUMN_TWICE.at(place, names[i]));
            }
        }
        raw = RawRows.isRaw(places.keySet());
    }

    static boolean isHeader(List<Cell> cells) {
        String first = cells.get(0).text();
        for (Cell cell : cells) {
            if (Amount.isOne(cell.text())) {
                return false;
            }
        }
        if (Comments.isMarked(first) && first.length() > 1) {
            return false;
        }
        List<Heading> headings = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Heading.of(cell.text()))
                .toList();
        Set<String> names = looseNames(headings, false);
        return isObservations(headings)
                || (names.contains("point")
                        && Stream.of("role", "x", "z", "north").anyMatch(names::contains))
                || (names.contains("point")
                        && names.stream().anyMatch(Header::isPrecision)
                        && headings.stream().anyMatch(heading -> Vocabulary.geodetic(heading.words())
                                .matches("latitude|geocentric x")));
    }

    private static boolean isObservations(List<Heading> headings) {
        Set<String> names = looseNames(headings, true);
        return names.contains("to") && (names.contains("from") || names.containsAll(List.of("backsight", "dh")));
    }

    /** Whether a row begins another table. A point's row may read like a header, as "H,,new,benchmark" does. */
    static boolean isHeader(List<Cell> cells, @Nullable Header above) {
        return (above == null || !above.isPoint(cells)) && isHeader(cells);
    }

    private boolean isPoint(List<Cell> cells) {
        int name = place("point");
        int role = place("role");
        if (name < 0 || role < 0 || Math.max(name, role) >= cells.size()) {
            return false;
        }
        // Roles head columns too: "Datum" is German for a date.
        String words = Vocabulary.plain(cells.get(name).text());
        return PointRows.isRole(cells.get(role).text())
                && IntStream.range(0, cells.size())
                        .noneMatch(i -> holdsNumbers(i)
                                && LETTERED.matcher(
                                                Vocabulary.plain(cells.get(i).text()))
                                        .matches())
                && !words.equals(words(name))
                && !Vocabulary.firm(words).matches("point|from");
    }

    private static Set<String> looseNames(List<Heading> headings, boolean observations) {
        return headings.stream()
                .map(heading -> Vocabulary.loose(heading.words(), observations))
                .collect(Collectors.toSet());
    }

    static boolean isDeviation(String name) {
        return name.contains("stdev") || (name.startsWith("s") && Naming.OF_TRIPLES.contains(name));
    }

    /** Whether a column holds a deviation or a covariance. */
    static boolean isPrecision(String name) {
        return isDeviation(name) || Naming.OF_TRIPLES.contains(name);
    }

    boolean isObservations() {
        return observations;
    }

    /** Whether it has a total station's readings, and no deviations. */
    boolean isRaw() {
        return raw;
    }

    boolean isGeodetic() {
        return geodetic;
    }

    boolean namesCompassPoints() {
        return namesCompassPoints;
    }

    boolean has(String name) {
        return places.containsKey(name);
    }

    int place(String name) {
        return places.getOrDefault(name, -1);
    }

    Set<String> names() {
        return places.keySet();
    }

    int width() {
        return names.length;
    }

    /** Our name for a column; empty if it is not used. */
    String name(int column) {
        return column < names.length ? names[column] : "";
    }

    /** A column as the user has named it, for messages. */
    String title(String name) {
        return Names.quoted(has(name) ? headings.get(place(name)).written() : name);
    }

    String words(int column) {
        return column < 0 || column >= names.length ? "" : headings.get(column).words();
    }

    String unit(int column) {
        return column < 0 || column >= names.length ? "" : headings.get(column).unit();
    }

    boolean holdsNumbers(int column) {
        return numeric.get(column);
    }

    boolean holdsRoles(int column) {
        return name(column).endsWith("role");
    }

    /** Whether a text can stand in a column, as far as numbers, roles and kinds go. */
    boolean fits(int column, String text) {
        if ("kind".equals(name(column))) {
            return text.isEmpty() || ObservationRows.KINDS.containsKey(Vocabulary.kind(text));
        }
        return text.isEmpty()
                || (holdsNumbers(column)
                        ? Amount.isOne(text) && !Amount.isDate(text)
                        : !holdsRoles(column) || PointRows.isRole(text));
    }

    /** Whether a column may hold any text. */
    boolean isFreeText(int column) {
        return FREE_TEXT.contains(name(column));
    }
}
