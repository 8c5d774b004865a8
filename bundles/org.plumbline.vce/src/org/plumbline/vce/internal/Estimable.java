package org.plumbline.vce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.Partition;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Solution;
import org.plumbline.model.text.Words;

/**
 * Arranges the groups so that all can be estimated that the data allow. One with no redundancy keeps its stated value.
 * Those that cannot be separated share one factor.
 */
final class Estimable {

    /** About the root of a group's redundancy. Below it, the group's residuals are rounding. */
    private static final double NO_REDUNDANCY = 1e-3;

    /** An eigenvalue of the scaled normals below this is zero, within the accuracy of their traces. */
    private static final double DEPENDENT = 1e-7;

    /** Two components that share more than this of a combination that is not seen cannot be told apart. */
    private static final double LINKED = 1e-6;

    final BitSet unchecked = new BitSet();
    /** The components to estimate, and the groups behind each. */
    final List<Component> components = new ArrayList<>();

    final Partition merger;

    /**
     * The solution has the groups as its components, at any admissible values.
     *
     * @param keepCorrelations whether groups that are correlated with each other share one factor
     * @param joined pairs of groups that share one factor in any case
     */
    Estimable(List<Group> groups, Solution solution, boolean keepCorrelations, List<int[]> joined) {
        CofactorTerms terms = new CofactorTerms(solution.model().components());
        Moments moments = new Moments(solution, terms);
        double[][] normals = solution.model().observationCount() <= Estimation.SMALL
                ? moments.normalMatrix()
                : moments.information();
        for (int i = 0; i < groups.size(); i++) {
            unchecked.set(
                    i,
                    !groups.get(i).component().fixed()
                            && !(Math.sqrt(normals[i][i])
                                    > NO_REDUNDANCY
                                            * terms.relativeSize(
                                                    i, solution.model().covariance())));
        }
        int[] free = IntStream.range(0, groups.size())
                .filter(i -> !groups.get(i).component().fixed() && !unchecked.get(i))
                .toArray();
        double[][] scaled = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                scaled[i][j] =
                        normals[free[i]][free[j]] / Math.sqrt(normals[free[i]][free[i]] * normals[free[j]][free[j]]);
            }
        }
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(scaled);
        double[][] unseen = IntStream.range(0, free.length)
                .filter(k -> eigen.values()[k] < DEPENDENT)
                .mapToObj(k -> eigen.vectors()[k])
                .toArray(double[][]::new);
        SparseMatrix.Builder tied = SparseMatrix.builder(groups.size(), groups.size());
        // The projector on the unseen combinations links exactly the groups that one of them involves.
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < i; j++) {
                double link = 0;
                for (double[] combination : unseen) {
                    link += combination[i] * combination[j];
                }
                if (Math.abs(link) > LINKED) {
                    tied.add(free[i], free[j], 1);
                }
            }
        }
        int[] owner = new int[keepCorrelations ? solution.model().observationCount() : 0];
        for (int group : keepCorrelations ? free : new int[0]) {
            groups.get(group).component().cofactors().forEach((row, column, value) -> {
                if (owner[row] > 0 && owner[row] - 1 != group) {
                    tied.add(owner[row] - 1, group, 1);
                }
                owner[row] = group + 1;
            });
        }
        joined.forEach(pair -> tied.add(pair[0], pair[1], 1));
        merger = Partition.linkedBy(tied.build());
        for (int merged = 0; merged < merger.count(); merged++) {
            components.add(merge(groups, merger.members(merged)));
        }
    }

    private Component merge(List<Group> groups, int[] indices) {
        Component first = groups.get(indices[0]).component();
        if (indices.length == 1) {
            return unchecked.get(indices[0]) ? groups.get(indices[0]).fixed().component() : first;
        }
        SparseMatrix.Builder sum = SparseMatrix.builder(
                first.cofactors().rowCount(), first.cofactors().rowCount());
        for (int index : indices) {
            groups.get(index)
                    .component()
                    .cofactors()
                    .forEach((row, column, value) ->
                            sum.add(row, column, groups.get(index).component().value() * value));
        }
        return new Component(
                Words.list(Arrays.stream(indices)
                        .mapToObj(index -> groups.get(index).component().name())
                        .toList()),
                sum.build(),
                1);
    }

    /** What a merged component's value is multiplied by to give one of its groups' values. */
    double share(int merged, Group group) {
        return merger.members(merged).length == 1 ? 1 : group.component().value();
    }
}
