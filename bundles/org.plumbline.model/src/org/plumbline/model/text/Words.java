package org.plumbline.model.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and lists in messages, the same in every locale. */
public final class Words {

    /** So many names fill a few lines. The rest are counted. */
    private static final int LISTED = 20;

    /** Below this, the leading zeros are hard to count, so an exponent is written. */
    private static final double SMALLEST_PLAIN = 1e-4;

    /** The same for the digits from here on. */
    private static final double LARGEST_PLAIN = 1e9;

    /** A longer text is no mistyped name, and comparing it would be slow. */
    private static final int LONGEST_MISTYPED = 200;

    /** A mistyped word has at most one slip in so many letters. With more, it is another word. */
    private static final int LETTERS_PER_SLIP = 3;

    private Words() {}

    /** Three significant digits, or all the digits before the point. */
    public static String number(double value) {
        return number(value, 3);
    }

    /** So many significant digits, at least one, or all the digits before the point. A very small or large value gets an exponent. */
    public static String number(double value, int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("a number needs at least one digit");
        }
        if (!Double.isFinite(value)) {
            return "undefined";
        }
        double size = Math.abs(value);
        if (size != 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        return fixed(value, size == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))));
    }

    /** A finite value with so many decimals, ties going to the even digit. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** As short as can be without losing a digit. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A count with its noun, which takes an s unless the count is one. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few names, and how many more there are. */
    public static String list(List<String> names) {
        return list(names.stream(), names.size());
    }

    /** The first few of so many names. */
    public static String list(Stream<String> names, long total) {
        return names.limit(LISTED).collect(Collectors.joining(", "))
                + (total > LISTED ? " and " + (total - LISTED) + " more" : "");
    }

    /** Ascending numbers, all of them, as in "3-5, 9". */
    public static String ranges(int... numbers) {
        StringJoiner text = new StringJoiner(", ");
        for (int first = 0, last = 0; first < numbers.length; first = ++last) {
            while (last + 1 < numbers.length && numbers[last + 1] == numbers[last] + 1) {
                last++;
            }
            text.add(numbers[first] + (last > first ? "-" + numbers[last] : ""));
        }
        return text.toString();
    }

    /** A question that names the nearest candidate, with a blank before it; empty if none is near. */
    public static String suggestion(String given, Collection<String> candidates) {
        if (given.length() > LONGEST_MISTYPED) {
            return "";
        }
        return candidates.stream()
                .filter(candidate -> Math.abs(candidate.length() - given.length()) <= 3 || candidate.startsWith(given))
                .min(Comparator.comparingInt(candidate -> distance(given, candidate)))
                .filter(nearest -> distance(given, nearest) <= Math.max(1, (given.length() + 1) / LETTERS_PER_SLIP)
                        || (given.length() > 2 && nearest.startsWith(given)))
                .map(nearest -> " Did you mean '" + nearest + "'?")
                .orElse("");
    }

    /** The number of edits between two words, ignoring case; swapping two neighbours is one. */
    private static int distance(String given, String candidate) {
        String a = given.toLowerCase(Locale.ROOT);
        String b = candidate.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                edits[i][j] = Math.min(
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                        edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
