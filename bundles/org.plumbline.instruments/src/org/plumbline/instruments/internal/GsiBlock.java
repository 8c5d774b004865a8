package org.plumbline.instruments.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.instruments.internal.diary.AngleUnit;
import org.plumbline.instruments.internal.diary.Damage;
import org.plumbline.instruments.internal.diary.Diary;
import org.plumbline.instruments.internal.diary.Fields;

/** The words of one line of GSI. Each has an index, a unit, a sign, and 8 or 16 characters of data. */
final class GsiBlock {
    /** The characters of a word up to and with its sign. */
    private static final int HEAD = 7;

    /** The characters of data in GSI-8. */
    private static final int NARROW = 8;

    private final List<Word> words = new ArrayList<>();
    private final Diary diary;
    private final int width;
    private boolean broken;

    private record Word(int index, char unit, boolean negative, String data) {}

    /** Words are cut by their width, since text may hold blanks. A word of another width ends where the next begins. */
    GsiBlock(String written, Diary diary) {
        this.diary = diary;
        String line = written.stripLeading();
        int at = line.startsWith("*") ? 1 : 0;
        width = at == 1
                        || (line.length() > HEAD + NARROW
                                && line.charAt(HEAD + NARROW) != ' '
                                && !isHead(line, HEAD + NARROW + 2)
                                && line.length() >= HEAD + 2 * NARROW)
                ? 2 * NARROW
                : NARROW;
        while (isHead(line, at)) {
            int end = Math.min(line.length(), at + HEAD + width);
            if (!isHead(line, end + 1) && !line.substring(end).isBlank()) {
                end = at + HEAD;
                while (end < line.length() && !(Character.isWhitespace(line.charAt(end)) && isHead(line, end + 1))) {
                    end++;
                }
            }
            int two = 10 * (line.charAt(at) - '0') + line.charAt(at + 1) - '0';
            boolean longIndex = two != GsiFile.NAME && two != GsiFile.CODE && line.charAt(at + 2) != '.';
            words.add(new Word(
                    longIndex ? 10 * two + line.charAt(at + 2) - '0' : two,
                    line.charAt(at + HEAD - 2),
                    line.charAt(at + HEAD - 1) == '-',
                    line.substring(at + HEAD, end).stripTrailing()));
            broken |= words.get(words.size() - 1).data.length() > width + HEAD;
            at = end + 1;
        }
    }

    private static boolean isHead(String line, int at) {
        if (at + HEAD > line.length() || (line.charAt(at + HEAD - 1) != '+' && line.charAt(at + HEAD - 1) != '-')) {
            return false;
        }
        for (int i = 0; i < HEAD - 1; i++) {
            char symbol = line.charAt(at + i);
            if ((symbol < '0' || symbol > '9') && (i < 2 || symbol != '.')) {
                return false;
            }
        }
        return true;
    }

    /** That of its first word, or -1 if the line is no block. */
    int kind() {
        return words.isEmpty() ? -1 : words.get(0).index;
    }

    private @Nullable Word word(int index) {
        for (Word word : words) {
            if (word.index == index) {
                return word;
            }
        }
        return null;
    }

    /** The first index from one to another that it has, or -1. */
    int firstOf(int lowest, int highest) {
        for (Word word : words) {
            if (word.index >= lowest && word.index <= highest) {
                return word.index;
            }
        }
        return -1;
    }

    boolean has(int index) {
        return word(index) != null;
    }

    /** Whether a word has swallowed the next, whose head is damaged. */
    boolean isBroken() {
        return broken;
    }

    /** Without the zeros that pad it; empty if the word is absent. */
    String text(int index) {
        Word word = word(index);
        String data = word == null ? "" : word.data.strip();
        int start = 0;
        while (start < data.length() - 1 && data.charAt(start) == '0') {
            start++;
        }
        return Fields.name(data.substring(start));
    }

    /** In units of its last digit, unless it has a decimal point of its own. Dashes stand for no value. */
    private double digits(Word word, double perUnit) {
        if (word.data.endsWith("--")) {
            return Double.NaN;
        }
        String digits = word.data.stripLeading();
        long whole = 0;
        for (int i = 0; i < digits.length() && whole >= 0; i++) {
            char symbol = digits.charAt(i);
            whole = symbol >= '0' && symbol <= '9' ? 10 * whole + symbol - '0' : -1;
        }
        if (word.data.length() != width || (whole < 0 && !digits.matches("\\d*\\.\\d+"))) {
            throw Damage.of("word " + word.index, word.data, width + " digits");
        }
        double value = whole < 0 ? Double.parseDouble(digits) : whole / perUnit;
        return word.negative ? -value : value;
    }

    /** NaN if the word is absent. */
    double metres(int index) {
        Word word = word(index);
        if (word == null) {
            return Double.NaN;
        }
        double value =
                switch (word.unit) {
                    case '0', '.' -> digits(word, 1000);
                    case '6' -> digits(word, 10_000);
                    case '8' -> digits(word, 100_000);
                    case '1' -> digits(word, 1000) * diary.foot();
                    case '7' -> digits(word, 10_000) * diary.foot();
                    default -> throw Damage.of("the unit of word " + index, String.valueOf(word.unit), "one of length");
                };
        if (Math.abs(value) > Fields.LARGEST) {
            throw Damage.of("word " + index, word.data, "a length that a survey can have");
        }
        return value;
    }

    double radians(int index) {
        Word word = word(index);
        if (word == null) {
            return Double.NaN;
        }
        AngleUnit unit =
                switch (word.unit) {
                    case '2' -> AngleUnit.GON;
                    case '3' -> AngleUnit.DEGREES;
                    case '4' -> AngleUnit.PACKED;
                    case '5' -> AngleUnit.MIL;
                    default -> throw Damage.of("the unit of word " + index, String.valueOf(word.unit), "one of angle");
                };
        diary.book.angleUnit(unit.shown());
        double value = digits(word, unit == AngleUnit.MIL ? 10_000 : 100_000);
        if (unit == AngleUnit.PACKED && !Double.isNaN(value)) {
            long digits = Math.round(Math.abs(value) * 100_000);
            return AngleUnit.sexagesimal(
                    word.negative,
                    (double) Math.floorDiv(digits, 100_000),
                    Math.floorMod(digits / 1000, 100),
                    digits % 1000 / 10.0,
                    word.data,
                    "an angle");
        }
        return unit.radians(value, word.data, "an angle");
    }
}
