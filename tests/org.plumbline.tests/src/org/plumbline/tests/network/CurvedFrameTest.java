package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Whole adjustments in a frame whose shifts are not changes of its coordinates, and whose datum motions are only nearly free. */
class CurvedFrameTest {
    /** The real radius, under a grid that is turned and stretched far more than any real one. */
    private static final SphericalFrame EARTH = new SphericalFrame(6_380_000, 0.2, 1.1);

    private static final double ANGLE = 3e-6;
    private static final double LENGTH = 1e-3;
    private static final int POINTS = 7;
    private static final Set<Kind> TERRESTRIAL = Set.of(Kind.DIRECTION, Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE);
    private static final Set<Kind> WITH_VECTORS =
            Set.of(Kind.DIRECTION, Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE, Kind.DX, Kind.DY, Kind.DZ);

    private final Random random = new Random(7);
    private final NetworkBuilder network =
            Network.builder().survey(Survey.named("").withSigma(1, false));

    /** Within 3 km, and 200 km from the grid's origin. */
    private final double[][] truth = Stream.generate(() -> new double[] {
                200_000 + random.nextDouble(3000), random.nextDouble(3000), random.nextDouble(400, 700)
            })
            .limit(POINTS)
            .toArray(double[][]::new);

    /** What is not fixed starts up to 0.2 m off. */
    private void declare(IntFunction<Status> position, IntFunction<Status> height) {
        for (int i = 0; i < POINTS; i++) {
            double off = position.apply(i) == Status.FIXED ? 0 : random.nextDouble(-0.2, 0.2);
            double above = height.apply(i) == Status.FIXED ? 0 : random.nextDouble(-0.2, 0.2);
            network.point(NetworkPoint.named("P" + i)
                    .withPosition(position.apply(i), truth[i][0] + off, truth[i][1] - off / 2)
                    .withHeight(height.apply(i), truth[i][2] + above));
        }
    }

    /** Every line between the points from the first up to the last, with noise of so many deviations. */
    private void observe(Set<Kind> kinds, int first, int last, double noise) {
        for (int from = first; from < last; from++) {
            network.newSet();
            for (int to = first; to < last; to++) {
                for (Kind kind : from == to ? Set.<Kind>of() : new TreeSet<>(kinds)) {
                    double deviation = kind.isAngular() ? ANGLE : LENGTH;
                    network.add(Observation.of(
                            kind,
                            "P" + from,
                            "P" + to,
                            reading(kind, truth[from], truth[to]) + noise * deviation * random.nextGaussian(),
                            deviation));
                }
            }
        }
    }

    private static double reading(Kind kind, double[] from, double[] to) {
        double[] sight = EARTH.parts(Line.View.SIGHT, from, to, 0, 0);
        return switch (kind) {
            case DIRECTION, AZIMUTH -> Math.atan2(sight[1], sight[0]);
            case ZENITH_ANGLE -> Math.atan2(Math.hypot(sight[0], sight[1]), sight[2]);
            case SLOPE_DISTANCE -> Math.sqrt(DenseAlgebra.dot(sight, sight));
            default -> EARTH.parts(Line.View.BASELINE, from, to, 0, 0)[kind.axis()];
        };
    }

    private Problem problem() {
        return SphericalFrame.problemIn(EARTH, network.build(), false);
    }

    private static void assertPlace(double[] expected, Table table, String id, double metres) {
        assertArrayEquals(
                expected, Cases.each(3, axis -> Suite.cell(table, id, "xyz".substring(axis, axis + 1))), metres, id);
    }

    @Test
    void coordinatesComeBackInTheGrid() {
        declare(i -> i < 2 ? Status.FIXED : Status.ADJUSTED, i -> i < 1 ? Status.FIXED : Status.ADJUSTED);
        observe(WITH_VECTORS, 0, POINTS, 0);
        Table points = Suite.table(Suite.adjust(problem()), "", "points");
        for (int i = 0; i < POINTS; i++) {
            assertPlace(truth[i], points, "P" + i, 1e-7);
        }
    }

    /** A polar point due north: the distance gives north, and the angles east and up. */
    @Test
    void deviationsAreOnTheGroundAlongNorthAndEast() {
        truth[1] = EARTH.moved(truth[0], 100, 0, 0);
        declare(i -> i == 1 ? Status.ADJUSTED : Status.FIXED, i -> i == 1 ? Status.ADJUSTED : Status.FIXED);
        for (Kind kind : List.of(Kind.AZIMUTH, Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE)) {
            network.add(Observation.of(
                    kind, "P0", "P1", reading(kind, truth[0], truth[1]), kind.isAngular() ? ANGLE : LENGTH));
        }
        Result result = Suite.adjust(problem(), "reliability.effects=distance P0 P1");
        Table points = Suite.table(result, "", "points");
        assertEquals(LENGTH, Suite.cell(points, "P1", "sx"), 1e-8);
        assertEquals(100 * ANGLE, Suite.cell(points, "P1", "sy"), 1e-8);
        assertEquals(100 * ANGLE, Suite.cell(points, "P1", "sz"), 1e-8);
        // The distance between coordinates is one in the grid.
        assertEquals(
                LENGTH * EARTH.gridScale() * EARTH.radius() / (EARTH.radius() + truth[0][2]),
                Suite.column(Suite.table(result, "reliability", "effects"), "stdev")[0],
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({"false, 0, 4", "true, 0, 3", "false, 2, 3", "true, 2, 2"})
    void theDefectIsThatOfTheTangentPlane(boolean vectors, int fixedHeights, int defect) {
        declare(i -> Status.CONSTRAINED, i -> i < fixedHeights ? Status.FIXED : Status.CONSTRAINED);
        observe(vectors ? WITH_VECTORS : TERRESTRIAL, 0, POINTS, 1);
        Problem problem = problem();
        Solution solution = Suite.adjust(problem).solution();
        assertEquals(defect, solution.defect());

        // The same datum as true constraints, in a dense bordered system.
        double[] values = solution.parameters();
        List<double[]> motions = new ArrayList<>(problem.datumMotions(values).subList(0, vectors ? 3 : 4));
        if (fixedHeights > 0) {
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
        declare(i -> i == 0 ? Status.FIXED : Status.ADJUSTED, i -> i == 0 || i == 4 ? Status.FIXED : Status.ADJUSTED);
        observe(WITH_VECTORS, 0, 4, 1);
        observe(WITH_VECTORS, 4, POINTS, 1);
        Result result = Suite.adjust(problem());
        Table points = Suite.table(result, "", "points");
        assertPlace(truth[3], points, "P3", 3 * LENGTH);
        assertEquals(Double.NaN, Suite.cell(points, "P5", "x"));
    }

    @Test
    void aScaleThatOnlyTheCurvatureGivesIsRefused() {
        declare(i -> Status.CONSTRAINED, i -> Status.CONSTRAINED);
        observe(TERRESTRIAL, 0, POINTS, 1);
        Problem problem = problem();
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
    void allEstimatorsFindAMovingPointInAFreeNetwork() {
        declare(i -> Status.CONSTRAINED, i -> Status.CONSTRAINED);
        network.amend(survey -> survey.withEpoch(2020));
        for (int year = 2020; year < 2023; year++) {
            if (year > 2020) {
                network.survey(Survey.named("").withSigma(1, false).withEpoch(year));
                truth[3] = EARTH.moved(truth[3], 0.1, 0, -0.05);
            }
            observe(WITH_VECTORS, 0, POINTS, 1);
        }
        Result result = Suite.adjust(problem(), "robust", "vce", "reliability", "kinematic.at=2022");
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
                    truth[3][axis] - truth[0][axis],
                    Suite.cell(then, "P3", column) - Suite.cell(then, "P0", column),
                    2 * LENGTH);
        }
    }
}
