package org.plumbline.model.internal.solve;

import java.util.Arrays;
import org.plumbline.linalg.SparseMatrix;

/** Finds equations that name the same parameters as an earlier one, as a line does that is measured at each epoch. */
final class RepeatedEquations {
    /** The earlier equations are looked up in a table of at most this many bits, which stays in the cache. A miss only costs time. */
    private static final int MOST_BITS = 18;

    /** The golden ratio's share of 2 to the 32, which spreads neighbouring numbers over that table. */
    private static final int SPREAD = 0x9E3779B9;

    private RepeatedEquations() {}

    /** For each equation such an earlier one, or else itself. Only uncorrelated equations are compared. */
    static int[] originals(SparseMatrix design, CorrelatedBlocks blocks) {
        int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(design.rowCount()) + 1);
        int[] recent = new int[1 << bits];
        Arrays.fill(recent, -1);
        int[] originals = new int[design.rowCount()];
        for (int row = 0; row < originals.length; row++) {
            originals[row] = row;
            if (blocks.pattern.end(row) - blocks.pattern.start(row) == 1) {
                int place = hash(design, row) >>> (Integer.SIZE - bits);
                if (recent[place] >= 0 && nameTheSame(design, recent[place], row)) {
                    originals[row] = recent[place];
                } else {
                    recent[place] = row;
                }
            }
        }
        return originals;
    }

    private static int hash(SparseMatrix design, int row) {
        int hash = 0;
        for (int entry = design.start(row); entry < design.end(row); entry++) {
            hash = (Integer.rotateLeft(hash, Byte.SIZE) + design.column(entry) + 1) * SPREAD;
        }
        return hash;
    }

    private static boolean nameTheSame(SparseMatrix design, int first, int second) {
        int count = design.end(first) - design.start(first);
        boolean same = count == design.end(second) - design.start(second);
        for (int k = 0; same && k < count; k++) {
            same = design.column(design.start(first) + k) == design.column(design.start(second) + k);
        }
        return same;
    }
}
