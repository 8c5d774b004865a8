package org.plumbline.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Visible;

/**
 * Formats rows of a table as JSON objects, for one thread. A table can have millions of cells, whose names and texts and many of whose
 * numbers repeat. So Jackson encodes each once, and the bytes are copied from then on.
 */
final class JsonRows {
    /** So many bits of a number choose its place among those that were encoded lately. */
    private static final int RECENT_BITS = 8;

    /** The golden ratio's share of 2 to the 64, which spreads numbers over those places. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    /** In bytes: a name with a number of full precision. */
    private static final int USUAL_CELL = 28;

    private static final byte[] NULL = bytesOf("null");
    private static final byte[] TRUE = bytesOf("true");
    private static final byte[] FALSE = bytesOf("false");
    private static final byte[] BETWEEN_ROWS = bytesOf(",\n");
    private static final byte[] OPENING = bytesOf("{");
    private static final byte[] CLOSING = bytesOf("}");
    private static final byte[] LIST_OPENING = bytesOf("[");
    private static final byte[] LIST_CLOSING = bytesOf("]");
    private static final byte[] COMMA = bytesOf(",");

    private final JsonFactory factory;
    private final List<Column> columns;

    /** For each column, all that comes between the value before and its own. */
    private final byte[][] names;

    /** For the first column of a list, the number in it; otherwise zero. */
    private final int[] listed;

    private final long[] recentNumbers = new long[1 << RECENT_BITS];
    private final byte[][] recentDigits = new byte[1 << RECENT_BITS][];
    private final Map<String, byte[]> texts = new HashMap<>();
    private byte[] bytes;
    private int size;

    /** Formats the rows from one up to another, with a comma and a line break between them. */
    JsonRows(JsonFactory factory, Table table, int from, int to) {
        this.factory = factory;
        columns = table.columns();
        names = new byte[columns.size()][];
        listed = new int[names.length];
        for (int i = 0, first = 0; i < names.length; i++) {
            Column column = columns.get(i);
            first = i > 0 && column.list().equals(columns.get(i - 1).list()) ? first : i;
            listed[first] += column.list().isEmpty() ? 0 : 1;
            String name = column.list().isEmpty() ? column.name() : column.list();
            names[i] = bytesOf((i == 0 ? "" : ",") + new String(encoded(name), StandardCharsets.UTF_8) + ":");
        }
        bytes = new byte[USUAL_CELL * names.length * (to - from)];
        for (int row = from; row < to; row++) {
            if (row > from) {
                append(BETWEEN_ROWS);
            }
            appendRow(row);
        }
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    private void appendRow(int row) {
        append(OPENING);
        for (int i = 0; i < names.length; i += Math.max(1, listed[i])) {
            append(names[i]);
            if (listed[i] == 0) {
                append(cell(columns.get(i), row));
            } else {
                appendList(columns.subList(i, i + listed[i]), row);
            }
        }
        append(CLOSING);
    }

    /** A list of which nothing is defined is itself undefined. */
    private void appendList(List<Column> members, int row) {
        int start = size;
        boolean defined = false;
        for (int k = 0; k < members.size(); k++) {
            byte[] cell = cell(members.get(k), row);
            defined |= !Arrays.equals(cell, NULL);
            append(k == 0 ? LIST_OPENING : COMMA);
            append(cell);
        }
        size = defined ? size : start;
        append(defined ? LIST_CLOSING : NULL);
    }

    private void append(byte[] piece) {
        if (size + piece.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + piece.length));
        }
        System.arraycopy(piece, 0, bytes, size, piece.length);
        size += piece.length;
    }

    private byte[] cell(Column column, int row) {
        if (column.quantity() == Quantity.TEXT) {
            Optional<List<String>> items = column.items(row);
            if (items.isPresent()) {
                return bytesOf(items.get().stream()
                        .map(item -> new String(texts.computeIfAbsent(item, this::encoded), StandardCharsets.UTF_8))
                        .collect(Collectors.joining(",", "[", "]")));
            }

            String text = column.text(row);
            return text.isEmpty() ? NULL : texts.computeIfAbsent(text, this::encoded);
        }
        double value = column.number(row);
        if (Double.isNaN(value)) {
            return NULL;
        }
        if (column.quantity() == Quantity.FLAG) {
            return value != 0 ? TRUE : FALSE;
        }
        return column.quantity() == Quantity.COUNT ? bytesOf(Long.toString((long) value)) : digitsOf(value);
    }

    private byte[] digitsOf(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int place = (int) ((bits * SPREAD) >>> (Long.SIZE - RECENT_BITS));
        if (recentDigits[place] == null || recentNumbers[place] != bits) {
            String digits = NumberOutput.toString(value, true);
            recentNumbers[place] = bits;
            // JSON has no number for infinity.
            recentDigits[place] = bytesOf(Double.isInfinite(value) ? '"' + digits + '"' : digits);
        }
        return recentDigits[place];
    }

    private byte[] encoded(String text) {
        ByteArrayOutputStream quoted = new ByteArrayOutputStream();
        try (JsonGenerator json = factory.createGenerator(quoted)) {
            string(json, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return quoted.toByteArray();
    }

    /** Escaped, a character that sets the direction of writing keeps its value and cannot turn the line around. */
    static void string(JsonGenerator json, String text) throws IOException {
        if (Visible.text(text).length() == text.length()) {
            json.writeString(text);
        } else {
            String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
            json.writeRawValue('"' + Visible.replacing(escaped, "\\u%04X") + '"');
        }
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
