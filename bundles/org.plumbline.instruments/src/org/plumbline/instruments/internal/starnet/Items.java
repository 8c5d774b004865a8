package org.plumbline.instruments.internal.starnet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Fields;
import org.plumbline.instruments.internal.starnet.Options.Topic;
import org.plumbline.model.result.Unit;

/** The items of one data line, which are taken from left to right under the options in force. */
final class Items {
    private static final Pattern SYMBOLS = Pattern.compile("([-+.\\d]*)([!*&]+)");
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("([-+]?)(\\d{1,3})-(\\d{1,2})(?:-(\\d{1,2}(?:\\.\\d*)?|\\.\\d+))?");

    /** Stands for a value that was not measured. */
    private static final String MISSING = "?";

    final Options options;
    private final List<String> items = new ArrayList<>();
    private final Consumer<Topic> relies;

    /** A standard error in metres or radians, which is NaN for the default. */
    record Weight(double deviation, boolean isFree, boolean isHeld) {
        static final Weight DEFAULT = new Weight(Double.NaN, false, false);
    }

    /** Takes a line without its comment, and who is to be told on which settings the reading relies. */
    Items(String line, Options options, Consumer<Topic> relies) {
        this.options = options;
        this.relies = relies;
        int end = 0;
        while (end < line.length() && line.charAt(end) != '\'' && line.charAt(end) != '"') {
            end++;
        }
        for (int start = 0, at = 0; at <= end; at++) {
            char symbol = at < end ? line.charAt(at) : ' ';
            if (symbol == ',' || Character.isWhitespace(symbol) || Character.isSpaceChar(symbol)) {
                if (at > start) {
                    add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
    }

    /** Symbols may touch a number, and one another. */
    private void add(String item) {
        Matcher symbols =
                items.size() > 1 && isSymbol(item.substring(item.length() - 1)) ? SYMBOLS.matcher(item) : null;
        if (symbols == null || !symbols.matches()) {
            items.add(item);
            return;
        }
        if (!symbols.group(1).isEmpty()) {
            items.add(symbols.group(1));
        }
        symbols.group(2).chars().forEach(symbol -> items.add(Character.toString(symbol)));
    }

    private static boolean isSymbol(String item) {
        return "!".equals(item) || "*".equals(item) || "&".equals(item);
    }

    static boolean isSexagesimal(String item) {
        Matcher parts = SEXAGESIMAL.matcher(item);
        return parts.matches() && parts.group(4) != null;
    }

    int count() {
        return items.size();
    }

    /** Empty beyond the last. */
    String peek(int index) {
        return Fields.at(items, index);
    }

    boolean isSymbol(int index) {
        return isSymbol(peek(index));
    }

    void relyOn(Topic topic) {
        relies.accept(topic);
    }

    String next(String field) {
        if (items.isEmpty()) {
            throw Damage.of(field, "", "");
        }
        return items.remove(0);
    }

    String code() {
        return next("the code").toUpperCase(Locale.ROOT);
    }

    String name() {
        return Fields.name(next("the station's name"));
    }

    /** Two or three names. Three come as station, backsight and target, whatever their order in the file. */
    List<String> stations(int count) {
        String joined = next("the stations");
        List<String> names = new ArrayList<>(
                List.of(joined.split("-".equals(options.separator) ? "-" : Pattern.quote(options.separator), -1)));
        if (names.size() != count || names.contains("")) {
            throw new Damage(
                    Names.quoted(joined) + " is not " + count + " names joined by " + Names.quoted(options.separator));
        }
        names.replaceAll(Fields::name);
        if (count == 3) {
            relyOn(Topic.STATION_ORDER);
            if (options.stationInMiddle) {
                Collections.swap(names, 0, 1);
            }
        }
        return names;
    }

    double number(String field) {
        return Fields.required(next(field), field);
    }

    /** NaN if it is missing on purpose. */
    double length(String field) {
        String item = next(field);
        return MISSING.equals(item) ? Double.NaN : metres(item, field);
    }

    private double metres(String item, String field) {
        relyOn(Topic.LENGTHS);
        return options.metres * options.multiplier * Fields.required(item, field);
    }

    double angle(String field) {
        String item = next(field);
        return MISSING.equals(item) ? Double.NaN : radians(item, field);
    }

    /** An azimuth, or a quadrant such as N48-58-06E. */
    double bearing() {
        String item = next("the bearing");
        double quadrant = Fields.quadrant(item, figure -> radians(figure, "the bearing"));
        return !Double.isNaN(quadrant) || MISSING.equals(item) ? quadrant : radians(item, "the bearing");
    }

    /** Whether the next item is a bearing, where a name could stand too. */
    boolean hasBearing() {
        return isSexagesimal(peek(0).replaceFirst("(?i)^[NS](.*)[EW]$", "$1"))
                || (options.gons && peek(0).matches("(?i)[NS]?\\d+\\.\\d+[EW]?"));
    }

    /** A latitude or a longitude, which is never in gons and may be packed. */
    double geographic(String field) {
        String item = next(field);
        return isSexagesimal(item) ? sexagesimal(item, field) : AngleUnit.PACKED.radians(item, field);
    }

    private double radians(String item, String field) {
        if (options.gons || (options.packed && !isSexagesimal(item))) {
            return (options.gons ? AngleUnit.GON : AngleUnit.PACKED).radians(item, field);
        }
        // Degrees show by their form, so they are no assumption.
        return item.indexOf('-') < 0 && item.matches("0+(\\.0*)?") ? 0 : sexagesimal(item, field);
    }

    private static double sexagesimal(String item, String field) {
        Matcher parts = SEXAGESIMAL.matcher(item);
        double minutes = parts.matches() ? Double.parseDouble(parts.group(3)) : Double.NaN;
        double seconds = parts.matches() && parts.group(4) != null ? Double.parseDouble(parts.group(4)) : 0;
        if (!(minutes <= 60 && seconds <= 60)) {
            throw Damage.of(field, item, "an angle such as 12-34-56.7");
        }
        double degrees = Double.parseDouble(parts.group(2)) + minutes / 60 + seconds / 3600;
        return AngleUnit.DEGREES.radians("-".equals(parts.group(1)) ? -degrees : degrees, item, field);
    }

    Unit angleUnit() {
        return options.gons ? Unit.GON : Unit.DEGREE;
    }

    /** Takes the heights of instrument and target off the end of the line. They are 0 if it has none. */
    double[] heights() {
        String last = peek(Math.max(0, items.size() - 1));
        String[] both = last.split("/", -1);
        if (both.length != 2) {
            return new double[2];
        }
        items.remove(items.size() - 1);
        return new double[] {metres(both[0], "the instrument height"), metres(both[1], "the target height")};
    }

    /**
     * Takes the rest of the line as standard errors: all or none, though symbols may stop short.
     *
     * @param kinds a letter for each value: 'a' for an angle, and 'l' for a length
     */
    List<Weight> weights(String kinds) {
        boolean symbolic = items.stream().allMatch(Items::isSymbol);
        if (items.size() > kinds.length() || (items.size() < kinds.length() && !symbolic)) {
            throw new Damage(Names.quoted(String.join(" ", items)) + " is left over, where " + kinds.length()
                    + " standard errors or none may stand");
        }
        List<Weight> weights = new ArrayList<>();
        for (int i = 0; i < kinds.length(); i++) {
            boolean angular = kinds.charAt(i) == 'a';
            weights.add(
                    switch (peek(i)) {
                        case "", "&" -> Weight.DEFAULT;
                        case "*" -> new Weight(Double.NaN, true, false);
                        case "!" ->
                            new Weight(angular ? OfficeRecords.HELD_ANGLE : OfficeRecords.HELD_LENGTH, false, true);
                        default -> stated(peek(i), angular);
                    });
        }
        items.clear();
        return weights;
    }

    private Weight stated(String item, boolean angular) {
        double deviation = angular
                ? Fields.required(item, "the standard error") * angleUnit().smallSize()
                : metres(item, "the standard error");
        if (!(deviation > 0)) {
            throw Damage.of("the standard error", item, "above zero");
        }
        return new Weight(deviation, false, false);
    }
}
