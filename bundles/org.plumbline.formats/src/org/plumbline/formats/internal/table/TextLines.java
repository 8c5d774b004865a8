package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Input;
import org.plumbline.model.Location;

/** The lines of a text, none of unbounded length, with a look ahead. */
final class TextLines {

    /** In characters: more than any row, and a bound on what a file without line breaks can allocate. */
    static final int LONGEST = 1_000_000;

    private final String name;
    private final Reader text;
    private final char[] buffer = new char[1 << 13];
    private final List<String> ahead = new ArrayList<>();
    private int at;
    private int end;
    private int number;
    private boolean afterReturn;

    TextLines(Input input) {
        name = input.name();
        text = input.text();
    }

    /** The number of the last line taken, from 1. */
    int number() {
        return number;
    }

    @Nullable
    String next() throws IOException {
        String line = peek(0);
        if (line != null) {
            skip(1);
        }
        return line;
    }

    /** The line that comes after so many more. */
    @Nullable
    String peek(int count) throws IOException {
        while (ahead.size() <= count) {
            String line = read();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(count);
    }

    /** Takes lines that have been looked at. */
    void skip(int count) {
        ahead.subList(0, count).clear();
        number += count;
    }

    private @Nullable String read() throws IOException {
        StringBuilder line = new StringBuilder();
        while (line.length() <= LONGEST) {
            if (at == end) {
                at = 0;
                end = Math.max(0, text.read(buffer));
                if (end == 0) {
                    return line.isEmpty() ? null : line.toString();
                }
            }
            if (afterReturn && buffer[at] == '\n') {
                at++;
            }
            int from = at;
            while (at < end && buffer[at] != '\r' && buffer[at] != '\n') {
                at++;
            }
            afterReturn = at < end && buffer[at] == '\r';
            String piece = new String(buffer, from, at - from);
            if (at < end && line.length() + piece.length() <= LONGEST) {
                at++;
                return line.isEmpty() ? piece : line + piece;
            }
            line.append(piece);
        }
        throw TableMessages.LINE_TOO_LONG.refusalAt(new Location(name, number + ahead.size() + 1), LONGEST);
    }
}
