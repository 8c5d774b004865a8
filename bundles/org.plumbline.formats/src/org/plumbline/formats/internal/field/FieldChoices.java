package org.plumbline.formats.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.table.Amounts;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Words;

/** A set-up's options about field files, read and checked. */
public final class FieldChoices {
    /** In metres, radians and metres per metre. A deviation that is larger has the wrong unit. */
    private static final double LARGEST = 0.5;

    /** One part per million. */
    private static final double PPM = 1e-6;

    private static final Pattern DISTANCE = Pattern.compile("(?i)(.*?)(?: *\\+ *(\\S+?) *ppm)?");

    private final Map<FieldOption, String> options;

    /** By the name of a file or an instrument; the empty name is for all. */
    private final Map<String, DataSheet> sheets = new LinkedHashMap<>();

    private final Set<String> applied = new HashSet<>(Set.of(""));
    private final List<List<String>> samePoints = new ArrayList<>();

    /** Refuses a value that cannot be read. */
    public FieldChoices(Map<FieldOption, String> options) {
        this.options = options;
        options.forEach((option, value) -> items(option).forEach(item -> {
            try {
                take(option, item);
            } catch (IllegalArgumentException malformed) {
                throw FieldMessages.WRONG_OPTION.refusal(option.key(), Names.quoted(item), malformed.getMessage());
            }
        }));
    }

    public List<String> items(FieldOption option) {
        return Arrays.stream(options.getOrDefault(option, "").split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The one word that an option has, in lower case; empty if it is not set. */
    public String word(FieldOption option) {
        return options.getOrDefault(option, "").strip().toLowerCase(Locale.ROOT);
    }

    /** The flags of all that are set. */
    public List<String> keys() {
        return options.keySet().stream().map(option -> "--" + option.key()).toList();
    }

    public boolean hasSheet() {
        return !sheets.isEmpty();
    }

    public List<List<String>> samePoints() {
        return samePoints;
    }

    /** The figures that the user has chosen for an instrument in a file. Those for the instrument come first. */
    public DataSheet sheet(String file, String instrument) {
        String unix = file.replace('\\', '/');
        DataSheet chosen = DataSheet.EMPTY;
        for (String name : List.of("", unix.substring(unix.lastIndexOf('/') + 1), file, instrument).stream()
                .distinct()
                .toList()) {
            applied.add(name);
            for (Map.Entry<Figure, Double> figure :
                    sheets.getOrDefault(name, DataSheet.EMPTY).figures().entrySet()) {
                chosen = chosen.with(figure.getKey(), figure.getValue());
            }
        }
        return chosen;
    }

    /** Refuses figures for a file or an instrument that the run does not have. */
    public void requireApplied() {
        for (String name : sheets.keySet()) {
            if (!applied.contains(name)) {
                throw FieldMessages.UNKNOWN_INSTRUMENT.refusal(Names.quoted(name), Words.suggestion(name, applied));
            }
        }
    }

    private void take(FieldOption option, String item) {
        int mark = item.lastIndexOf('=');
        String name = Names.tidy(item.substring(0, Math.max(0, mark)));
        String value = Names.tidy(item.substring(mark + 1));
        switch (option) {
            case STDEV_ANGLE -> set(name, angle(value), Figure.DIRECTION, Figure.ZENITH, Figure.AZIMUTH, Figure.ANGLE);
            case STDEV_ZENITH -> set(name, angle(value), Figure.ZENITH);
            case STDEV_DISTANCE -> distance(name, value);
            case STDEV_CENTRING -> {
                String[] both = value.split("/", 2);
                set(name, length(both[0], true), Figure.INSTRUMENT_CENTRING);
                set(name, length(both[both.length - 1], true), Figure.TARGET_CENTRING);
            }
            case STDEV_HEIGHT -> set(name, length(value, true), Figure.HEIGHTS);
            case STDEV_LEVELLING ->
                set(
                        name,
                        length(value.replaceFirst("(?i) */ *(√|sqrt|root)? *\\(?km\\)?$", ""), false),
                        Figure.LEVELLING);
            case SAME_POINT -> {
                if (name.isEmpty() || value.isEmpty() || name.equals(value)) {
                    throw new IllegalArgumentException("give two different names, as in 1087=103");
                }
                samePoints.add(List.of(name, value));
            }
            case STORED_POINTS -> requireAmong(option, "auto", "hold", "place", "ignore");
            case FOOT -> requireAmong(option, "us", "international");
            default -> {
                /* STAR*NET's reader checks its own */
            }
        }
    }

    private void requireAmong(FieldOption option, String... words) {
        if (!List.of(words).contains(word(option))) {
            throw new IllegalArgumentException("write one of " + String.join(", ", words));
        }
    }

    private void set(String name, double value, Figure... figures) {
        for (Figure figure : figures) {
            // An angle is the difference of two directions.
            UnaryOperator<DataSheet> change =
                    sheet -> sheet.with(figure, figure == Figure.ANGLE ? Math.sqrt(2) * value : value);
            sheets.put(name, change.apply(sheets.getOrDefault(name, DataSheet.EMPTY)));
        }
    }

    private void distance(String name, String value) {
        Matcher parts = DISTANCE.matcher(value);
        double share = !parts.matches() ? Double.NaN : parts.group(2) == null ? 0 : PPM * Numbers.parse(parts.group(2));
        if (!(share >= 0 && share < LARGEST) || parts.group(1).lastIndexOf('+') > 0) {
            throw new IllegalArgumentException(
                    "write a length and perhaps a share, each with its unit, as in 1mm+1.5ppm");
        }
        set(name, length(parts.group(1), false), Figure.DISTANCE);
        set(name, share, Figure.DISTANCE_PPM);
    }

    private static double angle(String text) {
        double radians = Amounts.radians(text);
        if (!(radians > PPM * PPM && radians < LARGEST)) {
            throw new IllegalArgumentException("write an angle above zero with its unit, as in 1arcsec or 0.3mgon");
        }
        return radians;
    }

    private static double length(String text, boolean mayBeZero) {
        double metres = Numbers.parse(text) == 0 ? 0 : Amounts.metres(text);
        if (!((metres > PPM * PPM || (mayBeZero && metres == 0)) && metres < LARGEST)) {
            throw new IllegalArgumentException(
                    "write a small length " + (mayBeZero ? "" : "above zero ") + "with its unit, as in 1.5mm");
        }
        return metres;
    }
}
