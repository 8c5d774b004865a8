package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.internal.text.Words;

/** What each column of one table is. A column that will not be used gets a warning. */
final class Header {
    static final String NEEDED = "Points need the columns 'point' and 'role', observations 'from' and 'to'";

    private static final Set<String> OF_POINTS = Set.of("point", "role", "height role", "x", "y", "z", "north", "east");
    private static final Set<String> OF_TRIPLES = Set.of("sx", "sy", "sz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz");
    private static final Set<String> OF_BOTH = Set.of("date", "time", "group", "label", "note");
    private static final Set<String> FREE_TEXT = Set.of("", "note", "label");
    private static final Set<String> NOT_NUMBERS =
            Set.of("point", "role", "height role", "from", "to", "backsight", "set", "kind", "unit", "stdev unit", "");

    private final List<Heading> headings;
    /** By column; empty where it is not used. */
    private final String[] names;

    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final boolean observations;
    private boolean namesCompassPoints;

    Header(List<Cell> cells, Location place, Consumer<Diagnostic> messages) {
        headings = cells.stream().map(cell -> Heading.of(cell.text())).toList();
        observations = isObservations(headings);
        names = new String[cells.size()];
        Arrays.fill(names, "");
        for (int i = 0; i < names.length; i++) {
            String name = Vocabulary.firm(words(i));
            boolean yields = "sd".equals(words(i)) || !observations && name.matches("from|kind");
            if (!yields && !name.isEmpty() && !claim(i, name)) {
                messages.accept(Diagnostic.error(
                        "column-repeated",
                        place,
                        "there are two columns for '" + name
                                + "'; name a deviation after its value, as in 'distance stdev (mm)', or remove one"));
            }
        }
        claimRarerNames();
        for (int i = 0; i < names.length; i++) {
            if (!isUsed(names[i])) {
                release(i);
            }
        }
        for (int i = 0; i < names.length; i++) {
            if (names[i].isEmpty() && !headings.get(i).written().isEmpty()) {
                messages.accept(Diagnostic.warning("unknown-column", place, whyIgnored(i)));
            }
        }
    }

    static boolean isHeader(List<Cell> cells) {
        String first = cells.get(0).text();
        if (cells.stream().anyMatch(cell -> Amount.isOne(cell.text()))
                || Comments.isMarked(first) && first.length() > 1) {
            return false;
        }
        List<Heading> headings = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Heading.of(cell.text()))
                .toList();
        Set<String> names = looseNames(headings, false);
        return isObservations(headings)
                || names.contains("point")
                        && Stream.of("role", "x", "z", "north").anyMatch(names::contains);
    }

    private static boolean isObservations(List<Heading> headings) {
        return looseNames(headings, true).containsAll(List.of("from", "to"));
    }

    private static Set<String> looseNames(List<Heading> headings, boolean observations) {
        return headings.stream()
                .map(heading -> Vocabulary.loose(heading.words(), observations))
                .collect(Collectors.toSet());
    }

    private void claimRarerNames() {
        Set<String> firm = Set.copyOf(places.keySet());
        boolean measures = firm.stream().anyMatch(name -> isKind(name) || name.matches("value|d[xyz]"));
        int at = column("at");
        // In a table of angles that reads "at, from, to", the station is the first.
        if (observations && at >= 0 && column("from") >= 0 && !has("backsight")) {
            int backsight = column("from");
            release(backsight);
            claim(backsight, "backsight");
        }
        for (int i = 0; i < names.length; i++) {
            String name = Vocabulary.loose(words(i), observations);
            boolean doubled = name.matches("north|east") && has("x");
            if (names[i].isEmpty() && !"sd".equals(words(i)) && !doubled) {
                claim(i, name);
            }
        }
        int sd = column("sd");
        if (sd >= 0) {
            claim(sd, needsBareDeviation() ? "stdev" : observations ? "s distance" : "");
        }
        // Beside other observations, a column such as V or Dist may be a residual or a length, unless it has a
        // deviation.
        for (String kind : ObservationRows.KINDS.keySet()) {
            if (measures && has(kind) && !firm.contains(kind) && !has(kind + " stdev")) {
                int column = place(kind);
                release(column);
                claim(column, "distance".equals(kind) && has("stdev per km") ? "length" : "");
            }
        }
        if (has("direction") && !firm.contains("direction") && has("backsight")) {
            for (String suffix : List.of("", " stdev")) {
                int column = place("direction" + suffix);
                if (column >= 0) {
                    release(column);
                    claim(column, "angle" + suffix);
                }
            }
        }
    }

    /** SD is the standard deviation where a bare one is wanted, and otherwise the slope distance. */
    private boolean needsBareDeviation() {
        List<String> kinds = places.keySet().stream()
                .filter(name ->
                        isKind(name) && (!Vocabulary.firm(words(place(name))).isEmpty() || kinds() == 1))
                .toList();
        return !has("stdev")
                && (has("s distance") || !has("s distance stdev"))
                && (!observations || has("value") || hasVector() || kinds.size() == 1 && !has(kinds.get(0) + " stdev"));
    }

    private boolean isUsed(String name) {
        if (OF_BOTH.contains(name)) {
            return true;
        }
        if (!observations) {
            return OF_POINTS.contains(name) || OF_TRIPLES.contains(name) || "stdev".equals(name);
        }
        if (name.endsWith(" stdev")) {
            return ObservationRows.KINDS.keySet().stream().anyMatch(kind -> has(kind) && name.equals(kind + " stdev"));
        }
        return "stdev".equals(name)
                ? kinds() == 1 || has("value") || hasVector()
                : OF_TRIPLES.contains(name) ? hasVector() : !OF_POINTS.contains(name);
    }

    private String whyIgnored(int column) {
        String name = Vocabulary.loose(words(column), observations);
        String start = "the column " + Names.quoted(headings.get(column).written());
        if (name.isEmpty()) {
            return start + " is unknown and ignored." + Words.suggestion(words(column), Vocabulary.firmWords())
                    + " Call it 'note' if that is meant";
        }
        String kind = Vocabulary.kind(words(column));
        if (observations && isKind(kind) && !has(kind)) {
            return start + " is ignored; if it holds observations of the kind '" + kind + "', add a column '"
                    + headings.get(column).written().replaceAll(" *[(\\[].*", "") + " stdev'";
        }
        return start + " is ignored, since nothing in this table of " + (observations ? "observations" : "points")
                + " needs it; move it to its own table, name a deviation after its value, or call it 'note'";
    }

    private boolean claim(int column, String written) {
        namesCompassPoints |= !observations && written.matches("north|east") || written.matches("(north|east) stdev");
        String name = written.replace("north stdev", "sx").replace("east stdev", "sy");
        boolean free = !name.isEmpty() && (places.putIfAbsent(name, column) == null || "note".equals(name));
        names[column] = free ? name : "";
        return free;
    }

    private void release(int column) {
        places.remove(names[column]);
        names[column] = "";
    }

    private int column(String words) {
        return IntStream.range(0, names.length)
                .filter(i -> words.equals(words(i)))
                .findFirst()
                .orElse(-1);
    }

    static boolean isDeviation(String name) {
        return name.contains("stdev") || name.startsWith("s") && OF_TRIPLES.contains(name);
    }

    private static boolean isKind(String name) {
        return ObservationRows.KINDS.containsKey(name);
    }

    private long kinds() {
        return places.keySet().stream().filter(Header::isKind).count();
    }

    private boolean hasVector() {
        return has("dx") || has("dy") || has("dz");
    }

    boolean isObservations() {
        return observations;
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

    String words(int column) {
        return column < 0 || column >= names.length ? "" : headings.get(column).words();
    }

    String unit(int column) {
        return column < 0 || column >= names.length ? "" : headings.get(column).unit();
    }

    boolean holdsNumbers(int column) {
        return !NOT_NUMBERS.contains(name(column)) && !OF_BOTH.contains(name(column));
    }

    /** Whether nothing is computed from a column. */
    boolean isFreeText(int column) {
        return FREE_TEXT.contains(name(column));
    }
}
