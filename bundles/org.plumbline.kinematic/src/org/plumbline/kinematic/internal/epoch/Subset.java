package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.kinematic.internal.trajectory.Epochs;
import org.plumbline.kinematic.internal.trajectory.WeightedProblem;
import org.plumbline.linalg.SparseMatrix;

/**
 * Some of the equations under their weights.
 *
 * @param visits those that have unknowns among them
 */
public record Subset(WeightedProblem problem, Epochs epochs, BitSet visits) {
    public static Subset all(Visits visits, WeightedProblem weighted) {
        BitSet all = new BitSet();
        all.set(0, visits.count());
        return new Subset(weighted, visits.timeline.epochs, all);
    }

    /** Without some side shots. A visit that only those name stays, since they are taken from it. */
    static Subset without(Visits visits, WeightedProblem weighted, SideShots shots) {
        int[] equations = shots.rest(visits);
        BitSet present = (BitSet) shots.visits().clone();
        present.flip(0, visits.count());
        WeightedProblem fewer = weighted.only(equations);
        BitSet held = fewer.model().held();
        // The position of a mover stands for its first visit, whose only equation may be one that ties it.
        present.stream().map(visits::moverOf).distinct().forEach(mover -> Arrays.stream(
                        visits.mover(mover).positions())
                .forEach(held::clear));
        return new Subset(fewer.with(fewer.model().withHeld(held)), visits.timeline.epochs.only(equations), present);
    }

    /** The place among these of one of all the equations, or a negative number. */
    int rowOf(int equation) {
        return Arrays.binarySearch(problem.equations(), equation);
    }

    /** A design of these equations, with each row in its place among all. */
    SparseMatrix.Builder scattered(SparseMatrix design, int columns) {
        SparseMatrix.Builder all = SparseMatrix.builder(problem.whole().model().equationCount(), columns)
                .expecting(design.entryCount());
        design.forEach((row, column, partial) -> all.add(problem.equations()[row], column, partial));
        return all;
    }

    /** The same for a value of each, with zero for the others. */
    double[] scattered(double[] values) {
        double[] all = new double[problem.whole().model().equationCount()];
        for (int row = 0; row < values.length; row++) {
            all[problem.equations()[row]] = values[row];
        }
        return all;
    }
}
