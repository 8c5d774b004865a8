package org.plumbline.vce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.result.Unit;

/**
 * Cuts the covariances of geocentric vectors into a horizontal and a vertical component, and what joins the two. None of X, Y and Z is
 * either, so the cut runs through each vector's block and not between its observations.
 */
final class GeocentricSplit {
    /** As a share of the variances. What is left between the two parts below this is the rounding of the stated figures. */
    private static final double UNCORRELATED = 1e-3;

    private final SparseMatrix vertical;

    GeocentricSplit(SparseMatrix vertical) {
        this.vertical = vertical;
    }

    boolean mixes(int observation) {
        return vertical.end(observation) - vertical.start(observation) > 1;
    }

    List<Group> of(String name, int[] members, SparseMatrix cofactors) {
        SparseMatrix upright = symmetric(vertical.times(cofactors).times(vertical));
        SparseMatrix either = symmetric(vertical.times(cofactors));
        // With P for the vertical part: (I - P) Q (I - P) = Q - (P Q + Q P) + P Q P.
        SparseMatrix joining = sum(either, 2, upright, -2);
        boolean correlated =
                Arrays.stream(members).anyMatch(i -> Math.abs(joining.get(i, i)) > UNCORRELATED * cofactors.get(i, i));
        SparseMatrix rest = sum(cofactors, 1, upright, -1);
        SparseMatrix level = sum(rest, 1, joining, -1);
        int heights = (int) Math.round(
                Arrays.stream(members).mapToDouble(i -> vertical.get(i, i)).sum());
        List<Group> groups = new ArrayList<>(List.of(
                group(name + " horizontal", level, members.length - heights),
                group(name + " vertical", upright, heights)));
        if (correlated) {
            groups.add(new Group(
                    new Component(name + " horizontal with " + name + " vertical", joining, 1), 0, Double.NaN, ""));
        }
        return groups;
    }

    private static Group group(String name, SparseMatrix cofactors, int count) {
        double trace = IntStream.range(0, cofactors.rowCount())
                .mapToDouble(i -> cofactors.get(i, i))
                .sum();
        return new Group(
                new Component(name, cofactors, 1),
                count,
                Math.sqrt(trace / count) / Unit.METRE.smallSize(),
                Unit.METRE.smallSymbol());
    }

    private static SparseMatrix symmetric(SparseMatrix matrix) {
        return sum(matrix, 0.5, matrix.transpose(), 0.5);
    }

    private static SparseMatrix sum(SparseMatrix first, double firstFactor, SparseMatrix second, double secondFactor) {
        SparseMatrix.Builder sum = SparseMatrix.builder(first.rowCount(), first.columnCount());
        first.forEach((row, column, value) -> sum.add(row, column, firstFactor * value));
        second.forEach((row, column, value) -> sum.add(row, column, secondFactor * value));
        return sum.build();
    }
}
