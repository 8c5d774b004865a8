package org.plumbline.vce.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** The components' values as a vector, and small systems in them of which some unknowns are held. */
final class ComponentValues {

    /** With a larger entry in the inverse of the scaled normals, too few digits of the estimates are left. */
    private static final double LARGEST_CONDITION = 1e10;

    private ComponentValues() {}

    static double[] of(List<Component> components) {
        return components.stream().mapToDouble(Component::value).toArray();
    }

    static BitSet fixed(List<Component> components) {
        BitSet fixed = new BitSet();
        for (int i = 0; i < components.size(); i++) {
            fixed.set(i, components.get(i).fixed());
        }
        return fixed;
    }

    static Model apply(Model model, double[] values) {
        return model.withComponents(IntStream.range(0, values.length)
                .mapToObj(i -> model.components().get(i).withValue(values[i]))
                .toList());
    }

    /** The solution with these values; empty if they give no valid covariance matrix. */
    static Optional<Solution> trySolving(Model model, double[] values) {
        try {
            return Arrays.stream(values).allMatch(Double::isFinite)
                    ? Optional.of(apply(model, values).solve())
                    : Optional.empty();
        } catch (AdjustmentException inadmissible) {
            return Optional.empty();
        }
    }

    /** The inverse among the unknowns that are not held, with zeros elsewhere. */
    static double[][] freeInverse(double[][] matrix, BitSet held) {
        int[] free = IntStream.range(0, matrix.length).filter(i -> !held.get(i)).toArray();
        double[] scale = Arrays.stream(free)
                .mapToDouble(i -> 1 / Math.sqrt(Math.abs(matrix[i][i])))
                .toArray();
        double[][] scaled = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                scaled[i][j] = matrix[free[i]][free[j]] * scale[i] * scale[j];
            }
        }
        double[][] inverse = DenseAlgebra.inverse(scaled)
                .filter(found -> Arrays.stream(found)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> Math.abs(value) < LARGEST_CONDITION))
                .orElseThrow(() -> VceMessages.NOT_ESTIMABLE.refusal());
        double[][] whole = new double[matrix.length][matrix.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j < free.length; j++) {
                whole[free[i]][free[j]] = inverse[i][j] * scale[i] * scale[j];
            }
        }
        return whole;
    }

    /** Solves for the unknowns that are not held; the others keep the given values. */
    static double[] solve(double[][] matrix, double[] rightSide, double[] given, BitSet held) {
        double[] known = IntStream.range(0, given.length)
                .mapToDouble(i -> held.get(i) ? given[i] : 0)
                .toArray();
        double[] free = DenseAlgebra.times(
                freeInverse(matrix, held), DenseAlgebra.difference(rightSide, DenseAlgebra.times(matrix, known)));
        return IntStream.range(0, given.length)
                .mapToDouble(i -> known[i] + free[i])
                .toArray();
    }

    /** 2 S H S'. */
    static double[][] propagate(double[][] inverse, double[][] middle) {
        return Arrays.stream(DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(inverse, middle), inverse))
                .map(row -> Arrays.stream(row).map(value -> 2 * value).toArray())
                .toArray(double[][]::new);
    }
}
