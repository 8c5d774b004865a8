package org.plumbline.diagnosis.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Problem;

/** The shifts and turns of a whole network that neither its observations nor its fixed points notice. */
final class FreeMotions {
    /** Of what a motion would change if nothing cancelled, squared. Less is rounding. */
    private static final double UNNOTICED = 1e-13;

    /** A motion with less than this share left beside the others repeats them. */
    private static final double REPEATED = 1e-9;

    private FreeMotions() {}

    /** As changes of the parameters. It needs no factorisation. */
    static double[][] of(Problem given) {
        Problem problem = given.idealised().orElse(given);
        Model model = problem.model();
        double[][] motions =
                DenseAlgebra.orthonormal(problem.datumMotions(model.origin()).toArray(double[][]::new), REPEATED);
        SparseMatrix design = model.design();
        double[][] products = new double[motions.length][motions.length];
        double[] changes = new double[motions.length];
        for (int row = 0; row < design.rowCount(); row++) {
            double size = 0;
            for (int entry = design.start(row); entry < design.end(row); entry++) {
                size += design.value(entry) * design.value(entry);
            }
            for (int k = 0; k < motions.length; k++) {
                changes[k] = size > 0 ? design.rowTimes(row, motions[k]) / Math.sqrt(size) : 0;
            }
            addSquare(products, changes);
        }
        model.held().stream().forEach(parameter -> {
            Arrays.setAll(changes, k -> motions[k][parameter]);
            addSquare(products, changes);
        });
        if (motions.length == 0) {
            return motions;
        }
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(products);
        return IntStream.range(0, motions.length)
                .filter(k -> eigen.values()[k] < UNNOTICED)
                .mapToObj(k -> {
                    double[] motion = new double[model.parameterCount()];
                    IntStream.range(0, motions.length)
                            .forEach(j -> DenseAlgebra.addMultiple(motion, eigen.vectors()[k][j], motions[j]));
                    return motion;
                })
                .toArray(double[][]::new);
    }

    private static void addSquare(double[][] sum, double[] vector) {
        for (int k = 0; k < vector.length; k++) {
            DenseAlgebra.addMultiple(sum[k], vector[k], vector);
        }
    }
}
