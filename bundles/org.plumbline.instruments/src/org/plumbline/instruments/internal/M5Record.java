package org.plumbline.instruments.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;

/** One line of M5: a type, 27 characters of text, and up to three values with their keys and units. */
final class M5Record {
    /** The mark of the format, the address, the text, three values, and the flag of an error. */
    private static final int CELLS = 7;

    /** The characters of the text. */
    static final int TEXT = 27;

    final String type;
    final String text;
    final boolean isFlagged;
    private final Map<String, String> values = new HashMap<>();
    private final Diary diary;

    M5Record(String line, Diary diary) {
        this.diary = diary;
        List<String> cells = List.of(line.split("\\|", -1));
        if (cells.size() != CELLS) {
            throw new Damage("the line has " + (cells.size() - 1) + " bars and not " + (CELLS - 1));
        }
        type = Fields.columns(cells.get(2), 0, 3).strip();
        text = Fields.columns(cells.get(2), 4, Integer.MAX_VALUE / 2);
        isFlagged = !cells.get(CELLS - 1).isBlank();
        for (String cell : cells.subList(3, CELLS - 1)) {
            if (!cell.isBlank()) {
                values.put(
                        Fields.columns(cell, 0, 2).strip(),
                        Fields.columns(cell, 2, cell.length()).strip());
            }
        }
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    String keys() {
        return String.join(" ", values.keySet().stream().sorted().toList());
    }

    /** The first of some keys that it has, or empty. */
    String key(String... keys) {
        for (String key : keys) {
            if (values.containsKey(key)) {
                return key;
            }
        }
        return "";
    }

    Optional<String> keyOutside(Set<String> known) {
        return known.containsAll(values.keySet())
                ? Optional.empty()
                : values.keySet().stream()
                        .filter(key -> !known.contains(key))
                        .sorted()
                        .findFirst();
    }

    boolean has(String... keys) {
        return !key(keys).isEmpty();
    }

    private String figure(String key) {
        String value = values.getOrDefault(key, "");
        int gap = value.indexOf(' ');
        return gap < 0 ? value : value.substring(0, gap);
    }

    private String unit(String key) {
        return values.getOrDefault(key, "")
                .substring(figure(key).length())
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** A value without a unit; NaN if it is absent. */
    double number(String key) {
        return Fields.number(figure(key), key);
    }

    /** The length with the first of some keys; NaN if there is none. */
    double metres(String... keys) {
        String key = key(keys);
        return switch (unit(key)) {
            case "m" -> number(key);
            case "ft" -> number(key) * diary.foot();
            default -> figure(key).isEmpty() ? Double.NaN : refuse(key, "m or ft");
        };
    }

    double radians(String key) {
        if (figure(key).isEmpty()) {
            return Double.NaN;
        }
        AngleUnit unit =
                switch (unit(key)) {
                    case "dms" -> AngleUnit.PACKED;
                    case "gon", "grd" -> AngleUnit.GON;
                    case "deg" -> AngleUnit.DEGREES;
                    case "mil" -> AngleUnit.MIL;
                    default -> throw Damage.of("the unit of " + key, unit(key), "DMS, gon, deg or mil");
                };
        diary.book.angleUnit(unit.shown());
        return unit.radians(figure(key), key);
    }

    private double refuse(String key, String wanted) {
        throw Damage.of("the unit of " + key, unit(key), wanted);
    }
}
