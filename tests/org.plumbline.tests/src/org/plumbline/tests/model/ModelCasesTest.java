package org.plumbline.tests.model;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.tests.Cases;

class ModelCasesTest {
    @TestFactory
    Stream<DynamicTest> adjust() throws IOException {
        return Cases.checks("adjust", (given, options) -> {
            Model model = Cases.withTheta(given, options);
            Solution solution = model.solve();
            double[] errors = Cases.each(model.observationCount(), solution::error);
            Map<String, Object> got = new HashMap<>(Map.of(
                    "x",
                    solution.parameters(),
                    "e",
                    errors,
                    "omega",
                    solution.sumOfSquares(),
                    "dof",
                    solution.degreesOfFreedom(),
                    "defect",
                    solution.defect(),
                    "Qx",
                    solution.covariance(
                            IntStream.range(0, model.parameterCount()).toArray()),
                    "misclosure",
                    model.conditions()
                            .map(conditions -> conditions.times(errors))
                            .orElse(errors),
                    "Qe_diagonal",
                    Cases.each(errors.length, solution::errorVariance),
                    "variance_factor",
                    solution.varianceFactor(),
                    "p_global",
                    solution.globalTest().pValue()));
            got.put(
                    "point_errors",
                    Cases.each(
                            options.path("points").size(),
                            point -> Math.sqrt(Arrays.stream(
                                            Cases.indices(options.get("points").get(point)))
                                    .mapToDouble(i -> solution.covariance(i, i))
                                    .sum())));
            return got;
        });
    }

    @TestFactory
    Stream<DynamicTest> hypothesis() throws IOException {
        return Cases.checks(
                "hypothesis",
                (model, options) -> Cases.test(model.solve()
                        .test(SparseMatrix.of(Cases.matrix(options.get("H"))), Cases.vector(options.get("h")))));
    }
}
