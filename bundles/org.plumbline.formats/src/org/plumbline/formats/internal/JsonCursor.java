package org.plumbline.formats.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.message.Message;
import org.plumbline.model.text.Words;

/** Reads typed values from JSON. Each method starts on its value's first token, and ends on its last. */
record JsonCursor(JsonParser parser, String file) {

    /**
     * More rows or columns than any model that fits into memory, so a wrong size is refused before it is allocated.
     */
    private static final int LARGEST_SIDE = 50_000_000;
    /** Rows or columns without an entry cost memory that the size of the file does not bear out. */
    private static final int MOST_EMPTY = 1_000_000;

    /** The product of three such numbers is still finite. */
    private static final double LARGEST_NUMBER = 1e100;

    AdjustmentException fault(Message message, Object... values) {
        return message.refusalAt(
                new Location(file, parser.currentTokenLocation().getLineNr()), values);
    }

    void expect(JsonToken token, String what) {
        if (parser.currentToken() != token) {
            throw fault(MatrixMessages.UNEXPECTED, what);
        }
    }

    boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Moves to the value of the object's next field that is not null, and returns its name; empty at the end. */
    Optional<String> nextField() throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    AdjustmentException unknown(String field, List<String> known) {
        return fault(
                MatrixMessages.UNKNOWN_FIELD,
                Names.quoted(field),
                Words.suggestion(field, known),
                String.join(", ", known));
    }

    double number() throws IOException {
        double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
        if (!(Math.abs(value) < LARGEST_NUMBER)) {
            throw fault(MatrixMessages.UNUSABLE_NUMBER, Names.quoted(parser.getText()));
        }
        return value;
    }

    String text() throws IOException {
        expect(JsonToken.VALUE_STRING, "a text in quotes");
        return parser.getText();
    }

    double[] numbers() throws IOException {
        expect(JsonToken.START_ARRAY, "a list of numbers");
        DoubleStream.Builder values = DoubleStream.builder();
        while (nextItem()) {
            values.add(number());
        }
        return values.build().toArray();
    }

    int index(double value, int size) {
        if (value != Math.rint(value) || value < 0 || value >= size) {
            throw fault(MatrixMessages.INDEX_OUT_OF_RANGE, Words.exact(value), size - 1);
        }
        return (int) value;
    }

    int size() throws IOException {
        return index(number(), LARGEST_SIDE);
    }

    /** A list of rows; a flat list as a diagonal; or an object that lists its entries. */
    SparseMatrix matrix() throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return sparse();
        }
        expect(JsonToken.START_ARRAY, "a matrix, as a list of rows");
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder diagonal = DoubleStream.builder();
        boolean flat = false;
        while (nextItem()) {
            flat |= rows.isEmpty() && parser.currentToken() != JsonToken.START_ARRAY;
            if (flat) {
                diagonal.add(number());
                continue;
            }
            rows.add(numbers());
            if (rows.get(rows.size() - 1).length != rows.get(0).length) {
                throw fault(MatrixMessages.RAGGED_ROW, rows.get(0).length);
            }
        }
        return flat
                ? SparseMatrix.diagonal(diagonal.build().toArray())
                : SparseMatrix.of(rows.toArray(double[][]::new));
    }

    private SparseMatrix sparse() throws IOException {
        int[] size = {0, 0};
        List<double[]> entries = new ArrayList<>();
        for (Optional<String> field = nextField(); field.isPresent(); field = nextField()) {
            switch (field.get()) {
                case "rows" -> size[0] = size();
                case "columns" -> size[1] = size();
                case "entries" -> {
                    expect(JsonToken.START_ARRAY, "a list of [row, column, value]");
                    while (nextItem()) {
                        entries.add(numbers());
                    }
                }
                default -> throw unknown(field.get(), List.of("rows", "columns", "entries"));
            }
        }
        if (Math.max(size[0], size[1]) > entries.size() + MOST_EMPTY) {
            throw fault(MatrixMessages.TOO_SPARSE);
        }
        SparseMatrix.Builder matrix = SparseMatrix.builder(size[0], size[1]);
        for (double[] entry : entries) {
            if (entry.length != 3) {
                throw fault(MatrixMessages.WRONG_ENTRY);
            }
            matrix.add(index(entry[0], size[0]), index(entry[1], size[1]), entry[2]);
        }
        return matrix.build();
    }
}
