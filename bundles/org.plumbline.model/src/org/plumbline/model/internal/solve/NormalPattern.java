package org.plumbline.model.internal.solve;

import java.util.Arrays;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.linalg.internal.SymbolicFactor;

/**
 * The pattern of the system {@code [N, A'; A, -Qf]}, in which N holds the small blocks and the border the large ones, with
 * its symbolic factor. It is structural: all parameters of one small block form a clique, whatever the values.
 */
final class NormalPattern {
    final CorrelatedBlocks blocks;
    final SparseMatrix designPattern;
    /** The lower triangle. */
    final SparseMatrix system;

    final SymbolicFactor symbolic;
    /** For each equation of a small block, the system's entry of each product, in the order of {@link #accumulate}. Repeated equations share theirs. */
    private final int[] slots;

    private final int[] firstSlot;

    NormalPattern(SparseMatrix design, CorrelatedBlocks blocks) {
        this.blocks = blocks;
        designPattern = design;
        int[] originals = RepeatedEquations.originals(design, blocks);
        system = systemPattern(originals);
        symbolic = new SymbolicFactor(system, design.columnCount());
        firstSlot = new int[design.rowCount()];
        int count = 0;
        for (int row = 0; row < design.rowCount(); row++) {
            firstSlot[row] = originals[row] == row ? count : firstSlot[originals[row]];
            count = Math.addExact(count, originals[row] == row ? slotCount(row) : 0);
        }
        slots = new int[count];
        Parallel.rows(design.rowCount(), (from, to) -> {
            for (int row = from; row < to; row++) {
                if (originals[row] == row && blocks.multiplier[row] < 0) {
                    findSlots(row);
                }
            }
        });
    }

    int diagonal(int unknown) {
        return system.end(unknown) - 1;
    }

    /** The system's entry at a position in either triangle, or a negative number. */
    int find(int first, int second) {
        return system.find(Math.max(first, second), Math.min(first, second));
    }

    /** Adds one equation's share of A' W A. */
    void accumulate(int row, SparseMatrix design, SparseMatrix weights, double[] values) {
        int slot = firstSlot[row];
        for (int pair = weights.start(row); pair < weights.end(row); pair++) {
            int other = weights.column(pair);
            for (int p = design.start(row); p < design.end(row); p++) {
                double weighted = design.value(p) * weights.value(pair);
                for (int q = design.start(other); q < design.end(other) && design.column(q) <= design.column(p); q++) {
                    values[slots[slot++]] += weighted * design.value(q);
                }
            }
        }
    }

    /**
     * One equation's row of A Z A' over the lower triangle of Z, so that the whole is this plus its transpose.
     *
     * @return the sum of the terms' sizes, from which their rounding error follows
     */
    double propagate(int row, SparseMatrix design, double[] inverse, double[] half) {
        int slot = firstSlot[row];
        double size = 0;
        for (int pair = blocks.pattern.start(row); pair < blocks.pattern.end(row); pair++) {
            int other = blocks.pattern.column(pair);
            double sum = 0;
            for (int p = design.start(row); p < design.end(row); p++) {
                for (int q = design.start(other); q < design.end(other) && design.column(q) <= design.column(p); q++) {
                    double term = design.value(p) * design.value(q) * inverse[slots[slot++]];
                    sum += design.column(q) == design.column(p) ? term / 2 : term;
                    size += other == row ? Math.abs(term) : 0;
                }
            }
            half[pair] = sum;
        }
        return size;
    }

    private int slotCount(int row) {
        SparseMatrix design = designPattern;
        int count = 0;
        for (int pair = blocks.pattern.start(row);
                blocks.multiplier[row] < 0 && pair < blocks.pattern.end(row);
                pair++) {
            int other = blocks.pattern.column(pair);
            for (int p = design.start(row), q = design.start(other); p < design.end(row); p++) {
                while (q < design.end(other) && design.column(q) <= design.column(p)) {
                    q++;
                }
                count += q - design.start(other);
            }
        }
        return count;
    }

    private void findSlots(int row) {
        SparseMatrix design = designPattern;
        int slot = firstSlot[row];
        for (int pair = blocks.pattern.start(row); pair < blocks.pattern.end(row); pair++) {
            int other = blocks.pattern.column(pair);
            for (int p = design.start(row); p < design.end(row); p++) {
                int rowEnd = system.end(design.column(p));
                for (int q = design.start(other), entry = rowEnd;
                        q < design.end(other) && design.column(q) <= design.column(p);
                        q++) {
                    // The coordinates of a point follow each other, which spares most searches.
                    entry = entry + 1 < rowEnd && system.column(entry + 1) == design.column(q)
                            ? entry + 1
                            : system.find(design.column(p), design.column(q));
                    slots[slot++] = entry;
                }
            }
        }
    }

    private SparseMatrix systemPattern(int[] originals) {
        SparseMatrix design = designPattern;
        int parameters = design.columnCount();
        int size = parameters + blocks.multiplierCount;
        SparseMatrix.Builder lower = SparseMatrix.builder(size, size);
        Groups uses = equationsByParameter(originals);
        int[] seenIn = new int[parameters];
        for (int parameter = 0; parameter < parameters; parameter++) {
            lower.add(parameter, parameter, 0);
            for (int use = 0; use < uses.size(parameter); use++) {
                int row = uses.member(parameter, use);
                int multiplier = blocks.multiplier[row];
                if (multiplier >= 0) {
                    lower.add(parameters + multiplier, parameter, 0);
                }
                // In a large block the equation's own clique is kept too, for the covariances within a point.
                int partners = multiplier < 0 ? blocks.pattern.end(row) - blocks.pattern.start(row) : 1;
                for (int i = 0; i < partners; i++) {
                    int other = multiplier < 0 ? blocks.pattern.column(blocks.pattern.start(row) + i) : row;
                    for (int q = design.start(other); q < design.end(other) && design.column(q) < parameter; q++) {
                        if (seenIn[design.column(q)] != parameter) {
                            seenIn[design.column(q)] = parameter;
                            lower.add(parameter, design.column(q), 0);
                        }
                    }
                }
            }
        }
        blocks.pattern.forEach((row, column, value) -> {
            if (blocks.multiplier[row] >= 0 && column < row) {
                lower.add(parameters + blocks.multiplier[row], parameters + blocks.multiplier[column], 0);
            }
        });
        for (int unknown = parameters; unknown < size; unknown++) {
            lower.add(unknown, unknown, 0);
        }
        return lower.build();
    }

    /** Without the repeated ones. */
    private Groups equationsByParameter(int[] originals) {
        SparseMatrix design = designPattern;
        int[] start = new int[design.columnCount() + 1];
        for (int row = 0; row < originals.length; row++) {
            for (int entry = design.start(row); originals[row] == row && entry < design.end(row); entry++) {
                start[design.column(entry) + 1]++;
            }
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] rows = new int[start[design.columnCount()]];
        for (int row = 0; row < originals.length; row++) {
            for (int entry = design.start(row); originals[row] == row && entry < design.end(row); entry++) {
                rows[next[design.column(entry)]++] = row;
            }
        }
        return new Groups(start, rows);
    }
}
