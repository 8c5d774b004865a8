package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/**
 * Between commas, a comma in a number makes two cells of one, and pushes the others to the right. Where the row has room
 * for that, only the look of its cells shows it. A label may be any number, so a look alone earns a warning. A refusal
 * needs a row that is unsound as it stands, in a way that the table's other rows do not show to be a habit.
 */
final class SplitNumbers {
    private final Header header;
    private final int headerWidth;
    /** By column, the lines on which it and the next look like one number. */
    private final Map<Integer, BitSet> doubtful = new TreeMap<>();
    /** Those among them on which two numbers make little sense. */
    private final Map<Integer, BitSet> unsound = new TreeMap<>();
    /** Those on which nothing shows it but an empty cell beyond the header. */
    private final Map<Integer, BitSet> overlong = new TreeMap<>();

    private final BitSet beforeLongDeviations = new BitSet();
    private boolean spareCommasAreUsual;

    /** The width counts the empty cells at the header's end. */
    SplitNumbers(Header header, int headerWidth) {
        this.header = header;
        this.headerWidth = headerWidth;
    }

    /** Takes a row, whose width counts the empty cells at its end. */
    void take(Columns columns, List<Cell> cells, int width, Location row) {
        int last = cells.size() - 1;
        if (last >= header.width()
                && (Amount.isOne(cells.get(last).text())
                        || IntStream.range(0, last).anyMatch(i -> new CellPair(columns, cells, i).couldBeOne()))) {
            throw CellMessages.TOO_MANY_CELLS.refusalAt(row);
        }
        List<CellPair> pairs = new ArrayList<>();
        for (int column = 0; column < last; column++) {
            CellPair pair = new CellPair(columns, cells, column);
            if (pair.showsLongDeviations()) {
                beforeLongDeviations.set(column);
            }
            if (pair.couldBeOne()) {
                pairs.add(pair);
            }
        }
        if (pairs.isEmpty() && width <= headerWidth) {
            return;
        }
        List<CellPair> suspects = pairs.stream().filter(CellPair::looksLikeOne).toList();
        mark(doubtful, suspects.stream(), row);
        mark(unsound, suspects.stream().filter(CellPair::spoilsDeviation), row);
        if (width > headerWidth && suspects.isEmpty()) {
            mark(overlong, pairs.stream().filter(CellPair::fitsRejoined), row);
            spareCommasAreUsual |= pairs.stream().noneMatch(CellPair::fitsRejoined);
        }
    }

    private static void mark(Map<Integer, BitSet> lines, Stream<CellPair> pairs, Location row) {
        pairs.forEach(pair -> linesOf(lines, pair.column()).set(row.line()));
    }

    private static BitSet linesOf(Map<Integer, BitSet> lines, int column) {
        return lines.computeIfAbsent(column, none -> new BitSet());
    }

    /** Names each doubtful column once, when all rows have been seen. */
    void finish(Location table, Consumer<Diagnostic> messages) {
        if (!spareCommasAreUsual) {
            overlong.forEach((column, lines) -> linesOf(doubtful, column).or(lines));
        }
        doubtful.forEach((column, lines) -> {
            BitSet plain = linesOf(unsound, column);
            boolean refused = !plain.isEmpty() && !beforeLongDeviations.get(column);
            int others = lines.cardinality() - 1;
            messages.accept((refused ? CellMessages.NUMBER_SPLIT : CellMessages.NUMBER_PERHAPS_SPLIT)
                    .at(
                            new Location(table.file(), (refused ? plain : lines).nextSetBit(0)),
                            header.title(header.name(column)),
                            others == 0
                                    ? ""
                                    : ", here and in " + others + (others == 1 ? " other row" : " other rows")));
        });
    }
}
