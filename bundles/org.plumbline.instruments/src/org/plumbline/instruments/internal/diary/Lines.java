package org.plumbline.instruments.internal.diary;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.formats.Input;

/**
 * The lines of a recorder's text, without the marks of its transfer.
 *
 * @param isEnded whether the last line has its line break
 * @param isOpen whether a transfer was begun and not closed
 */
public record Lines(List<String> all, boolean isEnded, boolean isOpen) {
    private static final char START_OF_TEXT = 2;
    private static final char END_OF_TEXT = 3;

    public static Lines of(Input input) throws IOException {
        StringBuilder whole = new StringBuilder(input.bytes().available());
        char[] buffer = new char[1 << 16];
        try (Reader text = input.text()) {
            for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
                whole.append(String.valueOf(buffer, 0, count));
            }
        }
        return of(whole.toString());
    }

    /** Whether the first lines that are not blank are mostly of a format, by which its reader knows it. */
    public static boolean opensWith(Input input, Predicate<String> isOfFormat) {
        List<String> lines = opening(input);
        return 2 * lines.stream().filter(isOfFormat).count() > lines.size();
    }

    /** The first lines that are not blank. */
    public static List<String> opening(Input input) {
        return of(input.opening()).all.stream().filter(line -> !line.isBlank()).toList();
    }

    /** Any number of returns before a line feed is one line break. */
    private static Lines of(String text) {
        List<String> lines = new ArrayList<>();
        boolean open = false;
        boolean ended = true;
        for (int from = 0; from < text.length(); ) {
            int end = nextControl(text, from);
            boolean plain = true;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                plain &= text.charAt(end) == '\t';
                end = nextControl(text, end + 1);
            }
            String line = text.substring(from, end);
            if (!plain || line.startsWith("<")) {
                line = line.replace("<STX>", String.valueOf(START_OF_TEXT))
                        .replace("<ETX>", String.valueOf(END_OF_TEXT));
                int close = line.indexOf(END_OF_TEXT);
                open = close < 0 && (open || line.indexOf(START_OF_TEXT) >= 0);
                // A checksum follows the closing mark.
                line = (close < 0 ? line : line.substring(0, close)).replaceAll("[\\x00-\\x08\\x0B-\\x1F\\uFEFF]", "");
            }
            lines.add(line);
            ended = end < text.length() || line.isBlank();
            int returns = end;
            while (returns < text.length() && text.charAt(returns) == '\r') {
                returns++;
            }
            boolean feed = returns < text.length() && text.charAt(returns) == '\n';
            for (int blank = end + 1; !feed && blank < returns; blank++) {
                lines.add("");
            }
            from = feed ? returns + 1 : Math.max(returns, end + 1);
        }
        return new Lines(lines, ended, open);
    }

    private static int nextControl(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) != '\uFEFF') {
            at++;
        }
        return at;
    }

    /**
     * Whether the last line has no line break and stops short of the line before it that begins alike: it has fewer fields, or
     * fewer decimals in its last number. Such a number would be read, and be wrong.
     */
    public boolean isCutOff() {
        String last = all.isEmpty() ? "" : all.get(all.size() - 1);
        if (isEnded || !(Character.isDigit(last.charAt(last.length() - 1)) || last.endsWith("."))) {
            return false;
        }
        String kind = Fields.columns(last, 0, 2);
        for (int i = all.size() - 2; i >= 0; i--) {
            if (all.get(i).startsWith(kind)) {
                return stopsShortOf(last, all.get(i));
            }
        }
        return false;
    }

    private static boolean stopsShortOf(String last, String whole) {
        String separator = last.indexOf(',') >= 0 ? "," : "[ \\t]+";
        String[] own = last.strip().split(separator, -1);
        String[] usual = whole.strip().split(separator, -1);
        if (own.length > usual.length) {
            return false;
        }
        boolean readingFollows = own.length < usual.length && decimals(usual[own.length]) > 0;
        return readingFollows || decimals(own[own.length - 1]) < decimals(usual[own.length - 1]);
    }

    private static int decimals(String field) {
        int point = field.lastIndexOf('.');
        return point < 0 || !field.substring(point + 1).chars().allMatch(Character::isDigit)
                ? 0
                : field.length() - point - 1;
    }
}
