package org.plumbline.formats.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;

/**
 * Between commas, a comma in a number makes two cells of one, and pushes the others to the right. Where the row has room
 * for that, only the look of its cells shows it. A label may be any number, so a look alone earns a warning. A refusal
 * needs a row that is unsound as it stands, in a way that the table's other rows do not show to be a habit.
 */
final class SplitNumbers {
    /** The lines on which one column and the next may hold one number. */
    private record Lines(BitSet possible, BitSet plain) {
        Lines() {
            this(new BitSet(), new BitSet());
        }

        void add(int line, boolean isPlain) {
            possible.set(line);
            if (isPlain) {
                plain.set(line);
            }
        }

        Lines with(Lines others) {
            possible.or(others.possible);
            plain.or(others.plain);
            return this;
        }
    }

    private final Header header;
    private final int headerWidth;
    private final Map<Integer, Lines> byLook = new TreeMap<>();
    /** Where empty cells at the row's end reach beyond the header. */
    private final Map<Integer, Lines> byLength = new TreeMap<>();

    private final BitSet beforeLongNumbers = new BitSet();
    private boolean spareCommasAreUsual;
    private boolean everyRowHasSpareComma = true;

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
            throw AdjustmentException.input(
                    "malformed",
                    row,
                    "the row has more cells than its header; if numbers have commas in them, save the file with"
                            + " semicolons or tabs, and otherwise name every column");
        }
        boolean spareComma = width > headerWidth;
        boolean explained = false;
        for (int column = 0; column < last; column++) {
            CellPair pair = new CellPair(columns, cells, column);
            if (pair.showsLongNumbers()) {
                beforeLongNumbers.set(column);
            }
            if (!pair.couldBeOne()) {
                continue;
            }
            if (pair.looksLikeOne()) {
                byLook.computeIfAbsent(column, none -> new Lines()).add(row.line(), pair.spoilsDeviation());
            }
            if (spareComma && pair.fitsRejoined()) {
                explained = true;
                byLength.computeIfAbsent(column, none -> new Lines()).add(row.line(), pair.looksLikeThousands());
            }
        }
        spareCommasAreUsual |= spareComma && !explained;
        everyRowHasSpareComma &= spareComma;
    }

    /** Names each doubtful column once, when all rows have been seen. */
    void finish(Location table, Consumer<Diagnostic> messages) {
        if (everyRowHasSpareComma) {
            byLength.values().forEach(lines -> lines.plain().clear());
        }
        if (!spareCommasAreUsual) {
            byLength.forEach((column, lines) -> byLook.merge(column, lines, Lines::with));
        }
        byLook.forEach((column, lines) -> {
            boolean refused = !lines.plain().isEmpty() && !beforeLongNumbers.get(column);
            int others = lines.possible().cardinality() - 1;
            String doubt = "the cells of column " + header.title(header.name(column))
                    + " and the next look like one number with a comma"
                    + (others == 0 ? "" : ", here and in " + others + (others == 1 ? " other row" : " other rows"));
            Location row = new Location(table.file(), (refused ? lines.plain() : lines.possible()).nextSetBit(0));
            messages.accept(
                    refused
                            ? Diagnostic.error(
                                    "malformed",
                                    row,
                                    doubt
                                            + "; if they are, save the file with semicolons or tabs, and if not, end the first with .0")
                            : Diagnostic.warning(
                                    "decimal-mark-assumed",
                                    row,
                                    doubt
                                            + ", and are read as two; if that is wrong, save the file with semicolons or tabs"));
        });
    }
}
