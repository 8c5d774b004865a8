package org.plumbline.vce.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/** The equations of the adjustment-factor estimator (V9), among the model's equations. */
final class FactorSystem {
    private final Solution solution;
    private final List<SparseMatrix> mapped;
    private final double[] ones;

    FactorSystem(Solution solution) {
        this.solution = solution;
        Model model = solution.model();
        mapped = model.components().stream()
                .map(Component::cofactors)
                .map(cofactors -> model.conditions()
                        .map(conditions -> conditions.times(cofactors).times(conditions.transpose()))
                        .orElse(cofactors))
                .toList();
        ones = DoubleStream.generate(() -> 1).limit(model.equationCount()).toArray();
    }

    /** tr(Gi Ra Gj). */
    double[][] matrix() {
        return Traces.of(
                ones,
                vector -> each(vector, UnaryOperator.identity()),
                vector -> each(vector, solution::adjustmentFactorTimes));
    }

    double[] rightSide() {
        double[] misclosures = covarianceTimes(solution.correlates());
        return mapped.stream()
                .mapToDouble(one -> DenseAlgebra.dot(misclosures, one.times(misclosures)))
                .toArray();
    }

    /** Half the covariance of the right side: tr(Gi S Gj S), with S = Ra Qf that of the generalised misclosures. */
    double[][] scatter() {
        UnaryOperator<double[]> spread = vector -> solution.adjustmentFactorTimes(covarianceTimes(vector));
        return Traces.of(
                ones, vector -> each(vector, spread), vector -> each(spread.apply(vector), UnaryOperator.identity()));
    }

    private double[] covarianceTimes(double[] vector) {
        double[] sum = new double[ones.length];
        for (int k = 0; k < mapped.size(); k++) {
            DenseAlgebra.addMultiple(
                    sum,
                    solution.model().components().get(k).value(),
                    mapped.get(k).times(vector));
        }
        return sum;
    }

    private double[][] each(double[] vector, UnaryOperator<double[]> then) {
        return mapped.stream().map(one -> then.apply(one.times(vector))).toArray(double[][]::new);
    }
}
