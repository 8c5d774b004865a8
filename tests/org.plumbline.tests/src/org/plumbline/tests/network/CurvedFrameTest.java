package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.network.TrialSurvey.ANGLE;
import static org.plumbline.tests.network.TrialSurvey.LENGTH;
import static org.plumbline.tests.network.TrialSurvey.POINTS;
import static org.plumbline.tests.network.TrialSurvey.TERRESTRIAL;
import static org.plumbline.tests.network.TrialSurvey.WITH_VECTORS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.network.equation.Correction;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;
import org.plumbline.tests.TrialEstimator;

/** Whole adjustments in a frame whose shifts are not changes of its coordinates, and whose datum motions are only nearly free. */
class CurvedFrameTest {
    private final TrialSurvey exact = new TrialSurvey(true, 0);
    private final TrialSurvey noisy = new TrialSurvey(true, 1);

    private static void assertPlace(double[] expected, Table table, String id, double metres) {
        assertArrayEquals(
                expected, Cases.each(3, axis -> Suite.cell(table, id, "xyz".substring(axis, axis + 1))), metres, id);
    }

    @Test
    void coordinatesComeBackInTheGrid() {
        Table points = Suite.table(
                Suite.adjust(exact.declare(2, 1, Status.ADJUSTED)
                        .observe(WITH_VECTORS)
                        .problem()),
                "",
                "points");
        for (int i = 0; i < POINTS; i++) {
            assertPlace(exact.truth[i], points, "P" + i, 1e-7);
        }
    }

    /** A polar point due north: the distance gives north, and the angles east and up. */
    @Test
    void deviationsAreOnTheGroundAlongNorthAndEast() {
        exact.truth[1] = exact.moved(exact.truth[0], 100, 0, 0);
        IntFunction<Status> status = i -> i == 1 ? Status.ADJUSTED : Status.FIXED;
        exact.declare(status, status).line(Set.of(Kind.AZIMUTH, Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE), 0, 1, 0);
        Result result = Suite.adjust(exact.problem(), "reliability.effects=distance P0 P1");
        Table points = Suite.table(result, "", "points");
        assertEquals(LENGTH, Suite.cell(points, "P1", "sx"), 1e-8);
        assertEquals(100 * ANGLE, Suite.cell(points, "P1", "sy"), 1e-8);
        assertEquals(100 * ANGLE, Suite.cell(points, "P1", "sz"), 1e-8);
        assertEquals(LENGTH, Suite.column(Suite.table(result, "reliability", "effects"), "stdev")[0], 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 0, 4", "true, 0, 0, 3", "false, 0, 2, 3", "true, 0, 2, 2", "false, 1, 1, 1"})
    void theDefectIsThatOfTheTangentPlane(boolean vectors, int fixedPositions, int fixedHeights, int defect) {
        Problem problem = noisy.declare(fixedPositions, fixedHeights, Status.CONSTRAINED)
                .observe(vectors ? WITH_VECTORS : TERRESTRIAL)
                .problem();
        Solution solution = Suite.adjust(problem).solution();
        assertEquals(defect, solution.defect());

        double[] ofLastHeight =
                solution.covarianceTimes(DenseAlgebra.unit(solution.model().parameterCount(), 3 * POINTS - 1));
        solution.model().held().stream().forEach(fixed -> assertEquals(0, ofLastHeight[fixed], 0));

        // The same datum as true constraints, in a dense bordered system.
        double[] values = solution.parameters();
        List<double[]> motions = new ArrayList<>(problem.datumMotions(values).subList(0, vectors ? 3 : 4));
        if (fixedPositions > 0) {
            // Only the turn about P0 is left. The three shifts are orthonormal there, and take its own motion out.
            double[] turn = motions.get(3).clone();
            for (double[] shift : motions.subList(0, 3)) {
                DenseAlgebra.addMultiple(
                        turn, -DenseAlgebra.dot(Arrays.copyOf(shift, 3), Arrays.copyOf(turn, 3)), shift);
            }
            motions = List.of(turn);
        } else if (fixedHeights > 0) {
            // The third is the shift along the vertical.
            motions.remove(2);
        }
        Model model = problem.linearise(problem.model(), values);
        int[] free =
                IntStream.range(0, values.length).filter(i -> !model.isHeld(i)).toArray();
        double[][] system = new double[free.length + defect][free.length + defect];
        double[] rightSide = new double[system.length];
        for (int row = 0; row < model.equationCount(); row++) {
            int equation = row;
            double[] partials = Cases.each(
                    system.length, i -> i < free.length ? model.design().get(equation, free[i]) : 0);
            double weight = model.weight(row) * LENGTH * LENGTH;
            IntStream.range(0, free.length)
                    .forEach(i -> DenseAlgebra.addMultiple(system[i], weight * partials[i], partials));
            DenseAlgebra.addMultiple(rightSide, weight * model.misclosures()[row], partials);
        }
        double[] start = problem.model().origin();
        for (int k = 0; k < defect; k++) {
            for (int i = 0; i < free.length; i++) {
                double part = model.datum().get(free[i]) ? motions.get(k)[free[i]] : 0;
                system[free.length + k][i] = part;
                system[i][free.length + k] = part;
                rightSide[free.length + k] += part * (start[free[i]] - values[free[i]]);
            }
        }
        double[][] inverse = DenseAlgebra.inverse(system).orElseThrow();
        for (int i = 0; i < free.length && model.datum().get(free[i]); i++) {
            // G10 gives 0.004 mm, and the contract asks for deviations to 0.2%.
            assertEquals(0, DenseAlgebra.dot(inverse[i], rightSide), 4e-6);
            assertEquals(1, solution.standardDeviation(free[i]) / (LENGTH * Math.sqrt(inverse[i][i])), 0.002);
        }
    }

    @Test
    void aPartThatOnlyTheCurvatureHoldsIsLeftOut() {
        noisy.declare(
                        i -> i == 0 ? Status.FIXED : Status.ADJUSTED,
                        i -> i == 0 || i == 4 ? Status.FIXED : Status.ADJUSTED)
                .observe(WITH_VECTORS, 0, 4)
                .observe(WITH_VECTORS, 4, POINTS);
        Result result = Suite.adjust(noisy.problem());
        Table points = Suite.table(result, "", "points");
        assertPlace(noisy.truth[3], points, "P3", 3 * LENGTH);
        assertEquals(Double.NaN, Suite.cell(points, "P5", "x"));
    }

    @Test
    void aScaleThatOnlyTheCurvatureGivesIsRefused() {
        Problem problem =
                noisy.declare(0, 0, Status.CONSTRAINED).observe(TERRESTRIAL).problem();
        Estimator scale = CorrectionTest.correcting(
                "scale",
                given -> Correction.addTo(given, (any, parameters) -> {
                    Correction ofAll = TrialCorrection.SCALE.on(
                            parameters.add("", "scale", Quantity.NUMBER).index(0));
                    return TrialCorrection.after(prediction -> {
                        if (prediction.kind() == Kind.SLOPE_DISTANCE) {
                            ofAll.correct(prediction);
                        }
                    });
                }));
        assertEquals(
                "parameter-undetermined",
                assertThrows(AdjustmentException.class, () -> CorrectionTest.run(problem, scale))
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void aWrapperThatForgetsTheTangentPlaneIsBlamed() {
        Estimator wrapping = new TrialEstimator(
                new Analysis() {
                    @Override
                    public Problem extend(Problem problem) {
                        return MatrixProblem.of(problem.model());
                    }

                    @Override
                    public Findings assess(Solution solution) {
                        return Findings.builder().build();
                    }
                },
                Phase.EXTEND);
        Problem problem =
                noisy.declare(2, 2, Status.ADJUSTED).observe(TERRESTRIAL).problem();
        assertTrue(assertThrows(AdjustmentException.class, () -> CorrectionTest.run(problem, wrapping))
                .getMessage()
                .contains("does not wrap the idealised one"));
    }

    @Test
    void whatDoesNotFitIsRefused() {
        Problem problem =
                noisy.declare(2, 2, Status.ADJUSTED).observe(TERRESTRIAL).problem();
        Model model = problem.model();
        assertThrows(IllegalArgumentException.class, () -> model.withDefectOf(model.design(), List.of()));
        assertThrows(
                IllegalArgumentException.class,
                () -> model.withDefectOf(model.design().rows(new int[] {0}), problem.datumMotions(model.origin())));
        assertThrows(IllegalArgumentException.class, () -> problem.catalogue()
                .coordinate(model.parameterCount() - 1, i -> 0));
    }

    @Test
    void allEstimatorsFindAMovingPointInAFreeNetwork() {
        noisy.declare(0, 0, Status.CONSTRAINED)
                .observe(WITH_VECTORS)
                .nextYear(0.1, 0, -0.05)
                .observe(WITH_VECTORS)
                .nextYear(0.1, 0, -0.05)
                .observe(WITH_VECTORS);
        Result result = Suite.adjust(noisy.problem(), "robust", "vce", "reliability", "kinematic.at=2022");
        assertEquals(Set.of("P3"), Suite.moving(result));
        assertEquals(3, result.solution().defect());
        Table velocities = Suite.table(result, "kinematic", "points");
        assertArrayEquals(
                new double[] {0.1, 0, -0.05},
                Cases.each(3, axis -> Suite.cell(velocities, "P3", "v" + "xyz".charAt(axis))),
                LENGTH);
        Table then = Suite.table(result, "kinematic", "positions");
        for (int axis = 0; axis < 3; axis++) {
            String column = "xyz".substring(axis, axis + 1);
            assertEquals(
                    noisy.truth[3][axis] - noisy.truth[0][axis],
                    Suite.cell(then, "P3", column) - Suite.cell(then, "P0", column),
                    2 * LENGTH);
        }
    }
}
