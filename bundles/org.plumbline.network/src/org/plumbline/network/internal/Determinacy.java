package org.plumbline.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Dense;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.linalg.internal.Groups;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.text.Words;

/**
 * Finds what the observations leave undetermined. It shakes the network with random motions that no observation notices.
 * In each connected piece, what stays still is determined. What moves as one rigid body is a free network, and is kept if
 * its constrained points stop that motion. Everything else is loose.
 */
final class Determinacy {
    private static final int SHAKES = Frame.MOTIONS + 2;
    /** As a share of the piece's largest motion. */
    private static final double STILL = 1e-7;

    private static final int SEEDS = 8;

    private final NetworkProblem problem;
    private final Layout layout;
    private final SparseMatrix design;
    private final List<double[]> shakes;

    Determinacy(NetworkProblem problem) {
        this.problem = problem;
        layout = problem.layout;
        design = problem.model().design();
        shakes = problem.model().freeMotions(SHAKES);
    }

    /** Says whether all is determined, and otherwise leaves out some of what is not. */
    boolean keepsAll(DiagnosticLog messages) {
        if (shakes.isEmpty()) {
            return true;
        }
        List<double[]> rigid = problem.datumMotions(problem.model().origin());
        SparseMatrix uses = design.transpose();
        BitSet loose = new BitSet();
        BitSet adrift = new BitSet();
        List<int[]> free = new ArrayList<>();
        Groups pieces = pieces();
        double noise = 1e-11 * size(IntStream.range(0, layout.coordinateCount).toArray());
        for (int piece = 0; piece < pieces.count(); piece++) {
            int[] members = Arrays.stream(pieces.of(piece))
                    .filter(i -> i < layout.coordinateCount && !layout.fixed.get(i))
                    .toArray();
            if (size(members) <= noise) {
                continue;
            }
            BitSet outside = outsideBody(members, rigid, uses);
            if (!outside.isEmpty()) {
                loose.or(outside);
            } else if (rank(members)
                    > rank(Arrays.stream(members)
                            .filter(layout.constrained::get)
                            .toArray())) {
                adrift.or(partsOf(Arrays.stream(members)));
            } else {
                free.add(members);
            }
        }
        problem.selection.drop(
                loose,
                "undetermined",
                "the observations do not determine the coordinates. Add observations from other points");
        adrift.andNot(loose);
        problem.selection.drop(
                adrift,
                "no-datum",
                "there is no sufficient tie to the datum. Connect this part by more observations, or fix or constrain points in it");
        boolean kept = loose.isEmpty() && adrift.isEmpty();
        if (kept) {
            announceIslands(free, pieces, messages);
        }
        return kept;
    }

    private void announceIslands(List<int[]> free, Groups pieces, DiagnosticLog messages) {
        for (int[] members : free) {
            boolean height = layout.slotOf[members[0]] % 3 == 2;
            IntPredicate alike =
                    i -> i < layout.coordinateCount && !layout.fixed.get(i) && layout.slotOf[i] % 3 == 2 == height;
            long all = Arrays.stream(pieces.members()).filter(alike).count();
            boolean allFree =
                    free.stream().flatMapToInt(Arrays::stream).filter(alike).count() == all;
            if (allFree && 2 * Arrays.stream(members).filter(alike).count() > all) {
                continue;
            }
            List<String> names = Arrays.stream(members)
                    .map(i -> layout.slotOf[i] / 3)
                    .distinct()
                    .mapToObj(problem.measuring.data()::id)
                    .toList();
            messages.warn(
                    "separate-datum",
                    problem.measuring
                            .data()
                            .points()
                            .get(layout.slotOf[members[0]] / 3)
                            .location(),
                    "points " + Words.list(names)
                            + " are not rigidly tied to the rest, and take a datum of their own from their start values; connect them by more observations to compare them with the others");
        }
    }

    private Groups pieces() {
        DisjointSets sets = new DisjointSets(design.columnCount());
        for (int row = 0; row < design.rowCount(); row++) {
            for (int entry = design.start(row), first = -1; entry < design.end(row); entry++) {
                if (layout.fixed.get(design.column(entry))) {
                    continue;
                }
                if (first < 0) {
                    first = design.column(entry);
                } else {
                    sets.join(first, design.column(entry));
                }
            }
        }
        return sets.groups();
    }

    private double size(int[] members) {
        return shakes.stream()
                .mapToDouble(shake -> Arrays.stream(members)
                        .mapToDouble(i -> Math.abs(shake[i]))
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    /** The parts outside the largest body that stands still, or moves rigidly and has constrained points. */
    private BitSet outsideBody(int[] members, List<double[]> rigid, SparseMatrix uses) {
        double limit = STILL * size(members);
        BitSet best = misfits(members, List.of(), members, limit);
        if (Arrays.stream(members).noneMatch(layout.constrained::get)) {
            return best.equals(partsOf(Arrays.stream(members))) ? new BitSet() : best;
        }
        if (misfits(members, rigid, members, limit).isEmpty()) {
            return new BitSet();
        }
        BitSet constrained = partsOf(Arrays.stream(members).filter(layout.constrained::get));
        for (int seed = 0; seed < Math.min(members.length, 2 * SEEDS); seed++) {
            int parameter =
                    members[members.length <= 2 * SEEDS ? seed : (int) ((long) seed * members.length / (2 * SEEDS))];
            BitSet outside = misfits(members, rigid, seedAround(parameter, uses), limit);
            boolean hasDatum = constrained.stream().anyMatch(part -> !outside.get(part));
            if (hasDatum && outside.cardinality() < best.cardinality()) {
                best = outside;
            }
        }
        return best;
    }

    /** The coordinates in a parameter's widest equations, enough of them to pin down a rigid motion. */
    private int[] seedAround(int parameter, SparseMatrix uses) {
        Set<Integer> seed = new TreeSet<>();
        for (int use = uses.start(parameter); use < uses.end(parameter) && seed.size() < Frame.MOTIONS + 2; use++) {
            for (int entry = design.start(uses.column(use)); entry < design.end(uses.column(use)); entry++) {
                if (design.column(entry) >= layout.coordinateCount) {
                    continue;
                }
                int point = layout.slotOf[design.column(entry)] / 3;
                for (int axis = 0; axis < 3; axis++) {
                    if (layout.parameterOf[3 * point + axis] >= 0) {
                        seed.add(layout.parameterOf[3 * point + axis]);
                    }
                }
            }
        }
        return seed.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Fits the rigid motions to each shake on the seed, and returns the parts that do not follow. */
    private BitSet misfits(int[] members, List<double[]> rigid, int[] seed, double limit) {
        int[] both =
                IntStream.concat(Arrays.stream(seed), Arrays.stream(members)).toArray();
        // Orthonormal on the seed, and carried along over the members.
        List<double[]> basis = new ArrayList<>();
        for (double[] motion : rigid) {
            double[] rest = pick(motion, both);
            double before = Math.sqrt(Kernels.dot(rest, rest, seed.length));
            remove(basis, rest, seed.length);
            double length = Math.sqrt(Kernels.dot(rest, rest, seed.length));
            if (length > 1e-9 * before) {
                basis.add(Arrays.stream(rest).map(value -> value / length).toArray());
            }
        }
        BitSet outside = new BitSet();
        for (double[] shake : shakes.subList(0, 2)) {
            double[] rest = pick(shake, both);
            remove(basis, rest, seed.length);
            outside.or(partsOf(IntStream.range(seed.length, both.length)
                    .filter(i -> Math.abs(rest[i]) > limit)
                    .map(i -> both[i])));
        }
        return outside;
    }

    private static void remove(List<double[]> basis, double[] vector, int measuredOver) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : basis) {
                Kernels.subtractOne(vector, known, Kernels.dot(known, vector, measuredOver), 0, vector.length);
            }
        }
    }

    private int rank(int[] members) {
        return Dense.orthonormal(
                        shakes.stream().map(shake -> pick(shake, members)).toArray(double[][]::new), STILL)
                .length;
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    private BitSet partsOf(IntStream parameters) {
        BitSet parts = new BitSet();
        parameters.forEach(parameter -> parts.set(Selection.partOfSlot(layout.slotOf[parameter])));
        return parts;
    }
}
