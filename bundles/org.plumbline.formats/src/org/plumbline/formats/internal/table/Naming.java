package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Words;

/**
 * Decides what each heading of a table stands for. Firm names come first. A rarer name fills a place that is still
 * free, and then has to suit the rest of the table, so that a column which only looks like data is not taken for it.
 */
final class Naming {
    static final Set<String> OF_TRIPLES = Set.of("sx", "sy", "sz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz");
    static final Set<String> OF_BOTH = Set.of("date", "time", "group", "label", "note", "frame");

    private static final Set<String> OF_POINTS = Set.of(
            "point",
            "role",
            "height role",
            "x",
            "y",
            "z",
            "north",
            "east",
            "latitude",
            "longitude",
            "ellipsoidal height",
            "geoid",
            "xi",
            "eta",
            "geocentric x",
            "geocentric y",
            "geocentric z");
    /** These may as well be a running number, so any other name for the same column goes first. */
    private static final Set<String> LAST_CHOICES =
            Set.of("no", "nr", "number", "p", "mark", "setup", "set up", "at", "start", "end");

    private final List<Heading> headings;
    private final boolean observations;
    private final boolean geodetic;
    private final Consumer<Diagnostic> messages;
    private final Location place;
    /** By column; empty where it is not used. */
    private final String[] names;

    private final Set<String> firm = new HashSet<>();

    Naming(
            List<Heading> headings,
            boolean observations,
            boolean geodetic,
            Location place,
            Consumer<Diagnostic> messages) {
        this.geodetic = geodetic;
        this.headings = headings;
        this.observations = observations;
        this.place = place;
        this.messages = messages;
        names = new String[headings.size()];
        Arrays.fill(names, "");
    }

    /** Our name for each column, or an empty one. */
    List<String> decide() {
        readAtFromTo();
        readFirmNames();
        readRarerNames();
        if (observations) {
            readLevelling();
            if (isRawReadings()) {
                columns().filter(i -> "sd".equals(words(i))).forEach(i -> claim(i, "s distance"));
            } else {
                readSd();
                doubtBareKinds();
            }
            readHorizontalAngle();
        } else {
            readSd();
            doubtPointColumns();
        }
        for (int i = 0; i < names.length; i++) {
            names[i] = isNeeded(names[i]) ? names[i] : "";
        }
        for (int i = 0; i < names.length; i++) {
            if (names[i].isEmpty() && !headings.get(i).written().isEmpty()) {
                messages.accept(whyIgnored(i, place));
            }
        }
        return List.of(names);
    }

    /** In a table of angles alone that reads "at, from, to", the second is the backsight. */
    private void readAtFromTo() {
        List<String> all = columns().mapToObj(this::rarer).toList();
        int station = Math.max(headed("at"), headed("station"));
        if (station >= 0
                && headed("from") >= 0
                && !all.contains("backsight")
                && all.stream().filter(Naming::isKind).toList().equals(List.of("angle"))) {
            names[station] = "from";
            names[headed("from")] = "backsight";
        }
    }

    private void readFirmNames() {
        for (int i = 0; i < names.length; i++) {
            String name = geodetic ? geodeticName(i) : "";
            name = name.isEmpty() ? Vocabulary.firm(words(i)) : name;
            boolean changesWithTable = "sd".equals(words(i)) || (!observations && name.matches("from|kind"));
            if (!names[i].isEmpty() || name.isEmpty() || changesWithTable) {
                continue;
            }
            if (!claim(i, name)) {
                messages.accept(TableMessages.COLUMNS_ALIKE.at(
                        place,
                        quoted(column(name)),
                        quoted(i),
                        "stdev".equals(name)
                                ? "name each deviation after its value, as in 'distance stdev (mm)'"
                                : "remove one, or call it 'note'"));
            }
            firm.add(name);
        }
    }

    /** A small h is the ellipsoidal height only beside a capital H, since many write all their headings small. */
    private String geodeticName(int column) {
        if (observations
                || !"h".equals(words(column))
                || !headings.get(column).written().startsWith("h")) {
            return Vocabulary.geodetic(words(column));
        }
        if (columns().anyMatch(i -> "ellipsoidal height".equals(Vocabulary.geodetic(words(i))))) {
            return "";
        }
        if (columns().noneMatch(i -> i != column && "z".equals(rarer(i)) && !"z".equals(words(i)))) {
            messages.accept(GeodesyMessages.HEIGHT_AMBIGUOUS.at(place));
        }
        return "ellipsoidal height";
    }

    private void readRarerNames() {
        columns()
                .filter(i -> names[i].isEmpty() && !"sd".equals(words(i)))
                .boxed()
                .sorted(Comparator.comparing(i -> LAST_CHOICES.contains(words(i))))
                .forEach(i -> claim(i, rarer(i)));
    }

    /** A levelling runs from its backsight, and its distance is the length of the run unless it has a deviation. */
    private void readLevelling() {
        if (!has("from")) {
            rename("backsight", "from");
        }
        if (has("dh") && !has("distance stdev")) {
            rename("distance", has("stdev per km") ? "length" : "");
        }
    }

    /** Directions with no deviation anywhere are an instrument's own readings, in which V and SD mean what they do on its display. */
    private boolean isRawReadings() {
        return has("direction")
                && Arrays.stream(names).noneMatch(name -> Header.isPrecision(name) || name.matches("value|dh|d[xyz]"))
                && (headed("sd") < 0
                        || !Double.isNaN(
                                Measure.LENGTH.size(headings.get(headed("sd")).unit())));
    }

    /** SD is the standard deviation where a bare one is wanted, and otherwise the slope distance. */
    private void readSd() {
        List<String> kinds = kinds().stream().anyMatch(firm::contains)
                ? kinds().stream().filter(firm::contains).toList()
                : kinds();
        boolean wanted =
                !observations || has("value") || hasVector() || (kinds.size() == 1 && !has(kinds.get(0) + " stdev"));
        boolean taken = has("stdev") || (has("s distance stdev") && !has("s distance"));
        if (headed("sd") >= 0) {
            claim(headed("sd"), wanted && !taken ? "stdev" : "s distance");
        }
    }

    /** Beside other observations, a column such as V may be a residual, unless it has its own deviation. */
    private void doubtBareKinds() {
        if (firm.stream().anyMatch(name -> has(name) && (isKind(name) || name.matches("value|d[xyz]")))) {
            kinds().stream()
                    .filter(kind -> !firm.contains(kind) && !has(kind + " stdev"))
                    .forEach(kind -> rename(kind, ""));
        }
    }

    /** A "horizontal angle" is the reading of the circle, unless the table says from which backsight it is turned. */
    private void readHorizontalAngle() {
        if (has("direction")
                && has("backsight")
                && !has("angle")
                && words(column("direction")).matches("ha|.* angle")) {
            messages.accept(TableMessages.ANGLE_ASSUMED.at(place, quoted(column("direction"))));
            rename("direction", "angle");
            rename("direction stdev", "angle stdev");
        }
    }

    /**
     * N without E may be the geoid's height. Beside a role, a rarer name for a deviation may only describe the
     * coordinates; and where the coordinates are observed, a "type" is more likely that of the mark.
     */
    private void doubtPointColumns() {
        if (has("x") || has("north") != has("east")) {
            Stream.of("north", "east").filter(name -> !firm.contains(name)).forEach(name -> rename(name, ""));
        }
        if (firm.contains("role")) {
            Arrays.stream(names.clone())
                    .filter(name ->
                            Header.isDeviation(name) && !firm.contains(name) && !"sd".equals(words(column(name))))
                    .forEach(name -> rename(name, ""));
        } else if (Arrays.stream(names).anyMatch(Header::isPrecision)) {
            rename("role", "");
        }
    }

    private boolean isNeeded(String name) {
        if (OF_BOTH.contains(name)) {
            return true;
        }
        if (!observations) {
            return OF_POINTS.contains(name) || OF_TRIPLES.contains(name) || name.matches("((north|east) )?stdev");
        }
        return switch (name) {
            case "stdev" -> kinds().size() == 1 || has("value") || hasVector();
            case "backsight" -> has("angle") || has("value");
            case "north stdev", "east stdev" -> hasVector();
            default ->
                name.endsWith(" stdev")
                        ? kinds().contains(name.replace(" stdev", ""))
                        : OF_TRIPLES.contains(name) ? hasVector() : !OF_POINTS.contains(name);
        };
    }

    private Diagnostic whyIgnored(int column, Location place) {
        String name = geodetic && rarer(column).isEmpty() ? Vocabulary.geodetic(words(column)) : rarer(column);
        if (name.isEmpty() && !Vocabulary.geodetic(words(column)).isEmpty()) {
            return GeodesyMessages.COLUMN_NEEDS_CRS.at(place, quoted(column));
        }
        if (name.isEmpty()) {
            return TableMessages.UNKNOWN_COLUMN.at(
                    place, quoted(column), Words.suggestion(words(column), Vocabulary.firmWords()));
        }
        String kind = Vocabulary.kind(words(column));
        if (observations && isKind(kind) && !has(kind)) {
            return TableMessages.COLUMN_WITHOUT_DEVIATION.at(
                    place, quoted(column), headings.get(column).written().replaceAll(" *[(\\[].*", ""));
        }
        if (has(name)) {
            return TableMessages.COLUMN_SUPERSEDED.at(place, quoted(column), quoted(column(name)));
        }
        return TableMessages.COLUMN_MISPLACED.at(place, quoted(column), observations ? "observations" : "points");
    }

    private boolean claim(int column, String name) {
        boolean free = !has(name) || "note".equals(name);
        names[column] = free ? name : "";
        return free;
    }

    private void rename(String name, String other) {
        if (has(name)) {
            claim(column(name), other);
        }
    }

    private int column(String name) {
        return name.isEmpty() ? -1 : Arrays.asList(names).indexOf(name);
    }

    private boolean has(String name) {
        return column(name) >= 0;
    }

    private int headed(String words) {
        return columns().filter(i -> words.equals(words(i))).findFirst().orElse(-1);
    }

    private IntStream columns() {
        return IntStream.range(0, names.length);
    }

    private String words(int column) {
        return headings.get(column).words();
    }

    private String rarer(int column) {
        return geodetic && !observations && words(column).matches("su|up (stdev|sigma)")
                ? "sz"
                : Vocabulary.loose(words(column), observations);
    }

    private String quoted(int column) {
        return Names.quoted(headings.get(column).written());
    }

    private static boolean isKind(String name) {
        return ObservationRows.KINDS.containsKey(name);
    }

    private List<String> kinds() {
        return Arrays.stream(names).filter(Naming::isKind).toList();
    }

    private boolean hasVector() {
        return has("dx") || has("dy") || has("dz");
    }
}
