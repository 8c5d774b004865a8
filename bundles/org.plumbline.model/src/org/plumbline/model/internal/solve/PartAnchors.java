package org.plumbline.model.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.linalg.internal.Groups;

/**
 * Finds the parameters that stop the datum motions in each separate part of a model. It prefers those that are best observed, such
 * as a station and its orientation, since a gross error in one reading cannot then turn the whole part.
 */
final class PartAnchors {
    private final SparseMatrix design;
    private final List<double[]> motions;
    private final Weights weights;
    private final BitSet held;

    /** For each parameter, its place in its part. */
    private final int[] place;

    private PartAnchors(Equations equations, Weights weights, BitSet held) {
        design = equations.design();
        motions = equations.datumMotions();
        this.weights = weights;
        this.held = held;
        place = new int[design.columnCount()];
    }

    static BitSet of(Equations equations, Weights weights, BitSet held) {
        Equations deciding = Objects.requireNonNullElse(equations.idealised(), equations);
        return deciding.datumMotions().isEmpty() || deciding.conditions() != null
                ? new BitSet()
                : new PartAnchors(deciding, weights, held).find();
    }

    private BitSet find() {
        BitSet moved = Datum.movedBy(motions.toArray(double[][]::new));
        DisjointSets sets = new DisjointSets(design.columnCount());
        int[] first = new int[design.rowCount()];
        Arrays.fill(first, -1);
        design.forEach((row, column, value) -> {
            if (moved.get(column) && weights.factors()[row] > 0) {
                first[row] = first[row] < 0 ? column : first[row];
                sets.join(first[row], column);
            }
        });
        Groups parts = sets.groups();
        int[] partOf = new int[place.length];
        for (int part = 0; part < parts.count(); part++) {
            for (int k = 0; k < parts.size(part); k++) {
                partOf[parts.member(part, k)] = part;
                place[parts.member(part, k)] = k;
            }
        }
        Groups rows = Groups.byLabel(
                Arrays.stream(first)
                        .map(column -> column < 0 ? -1 : partOf[column])
                        .toArray(),
                parts.count());
        BitSet anchors = new BitSet();
        Arrays.stream(IntStream.range(0, parts.count())
                        .parallel()
                        .filter(part -> rows.size(part) > 0)
                        .flatMap(part -> anchorsOf(parts.of(part), rows.of(part), moved))
                        .toArray())
                .forEach(anchors::set);
        return anchors;
    }

    private IntStream anchorsOf(int[] parameters, int[] rows, BitSet moved) {
        SparseMatrix.Builder own = SparseMatrix.builder(rows.length, parameters.length);
        double[] information = new double[parameters.length];
        for (int k = 0; k < rows.length; k++) {
            double variance = weights.covariance().get(rows[k], rows[k]);
            for (int entry = design.start(rows[k]); entry < design.end(rows[k]); entry++) {
                if (moved.get(design.column(entry))) {
                    own.add(k, place[design.column(entry)], design.value(entry));
                    information[place[design.column(entry)]] += design.value(entry) * design.value(entry) / variance;
                }
            }
        }
        BitSet ownHeld = new BitSet();
        for (int k = 0; k < parameters.length; k++) {
            ownHeld.set(k, held.get(parameters[k]));
        }
        List<double[]> candidates = new ArrayList<>();
        for (double[] motion : motions) {
            double[] candidate = new double[parameters.length];
            Arrays.setAll(candidate, k -> motion[parameters[k]]);
            candidates.add(candidate);
        }
        double[][] free = ExpectedDefect.unseen(own.build(), candidates, ownHeld);
        // A parameter that no equation feels still counts a little, so that each motion finds an anchor.
        double least = Math.ulp(Arrays.stream(information).max().orElse(1));
        for (double[] motion : free) {
            Arrays.setAll(motion, k -> motion[k] * Math.sqrt(information[k] + least));
        }
        return Arrays.stream(ExpectedDefect.anchors(free)).map(k -> parameters[k]);
    }
}
