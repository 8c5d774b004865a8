package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Epochs;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.kinematic.internal.trajectory.PlacePerEpoch;
import org.plumbline.kinematic.internal.trajectory.Season;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.StraightLine;
import org.plumbline.kinematic.internal.trajectory.SumOfTerms;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Whole adjustments on trajectories that are no lines: a place for each epoch (D1), and a sum of terms (D5). */
class TrajectoryTest {
    private static final double FIRST = 2020;
    private static final double[][] PLACES = {{0, 0}, {120, 10}, {100, 130}, {-10, 90}, {60, 50}};
    private static final int MOVER = 4;
    private static final List<Term> TERMS = List.of(Drift.STEADY, new Season(1, false), new Step(2021.1, false));

    /** Directions and distances between all points, of which the last has moved along x. */
    private static Network surveyed(
            double[] times, DoubleUnaryOperator moved, double noise, IntFunction<Status> status) {
        NetworkBuilder network = Network.builder();
        for (double time : times) {
            network.survey(Survey.named("").withEpoch(time).withTolerance(100));
            Random random = new Random(Double.doubleToLongBits(time) >>> 20);
            IntToDoubleFunction x = i -> PLACES[i][0] + (i == MOVER ? moved.applyAsDouble(time) : 0);
            for (int from = 0; from < PLACES.length; from++) {
                network.point(NetworkPoint.named("P" + from)
                        .withPosition(status.apply(from), x.applyAsDouble(from), PLACES[from][1]));
                network.newSet();
                for (int to = 0; to < PLACES.length; to++) {
                    double north = x.applyAsDouble(to) - x.applyAsDouble(from);
                    double east = PLACES[to][1] - PLACES[from][1];
                    if (to != from) {
                        network.add(Observation.of(
                                        Kind.DIRECTION,
                                        "P" + from,
                                        "P" + to,
                                        Math.atan2(east, north) + noise * 1e-5 * random.nextGaussian(),
                                        1e-5))
                                .add(Observation.of(
                                        Kind.DISTANCE,
                                        "P" + from,
                                        "P" + to,
                                        Math.hypot(north, east) + noise * 1e-3 * random.nextGaussian(),
                                        1e-3));
                    }
                }
            }
        }
        return network.build();
    }

    /** Gives every point that is not held the terms, of which the rate is first, or without any a place per epoch. Positions hold at the first time, and orientations at their own. */
    private static Problem moving(Problem still, List<? extends Term> terms) {
        Parameters.Builder blocks = still.parameters().toBuilder();
        List<Trajectory> trajectories = new ArrayList<>();
        double[] times = Cases.each(still.model().equationCount(), still.catalogue()::time);
        Epochs epochs = Epochs.of(times, 0);
        double[] anchors = new double[still.parameters().count()];
        still.model().design().forEach((row, column, value) -> anchors[column] = times[row]);
        for (Catalogue.Point point : still.catalogue().points()) {
            Arrays.stream(point.parameters()).forEach(parameter -> anchors[parameter] = FIRST);
            if (!still.model().isHeld(point.parameters()[0])) {
                trajectories.add(
                        terms.isEmpty()
                                ? new PlacePerEpoch(point.id(), point.parameters(), epochs.times(), FIRST, blocks)
                                : SumOfTerms.of(
                                        point.id(),
                                        new StraightLine(
                                                point.parameters(),
                                                blocks.add(
                                                        point.id(),
                                                        "rate",
                                                        Quantity.VELOCITY,
                                                        List.of(point.axes().split("")),
                                                        ParameterBlock.State.DATUM,
                                                        false),
                                                FIRST),
                                        terms.subList(1, terms.size()),
                                        blocks));
            }
        }
        return new MovingProblem(still, new MovingProblem.Times(epochs, anchors), trajectories, blocks.build());
    }

    private static double amount(Problem problem, Solution solution, String owner, Term term) {
        return solution.parameter(problem.parameters()
                .where(block -> block.owner().equals(owner) && block.name().equals(term.name()))
                .nextSetBit(0));
    }

    /** How many of the datum's motions leave every equation as it is. In the plane, two shifts and a turn should. */
    private static long exactMotions(Problem problem, double[] values) {
        SparseMatrix design = problem.design(values);
        return problem.datumMotions(values).stream()
                .filter(motion -> Arrays.stream(design.times(motion)).allMatch(change -> Math.abs(change) < 1e-10))
                .count();
    }

    /** The point slides by 1.5 m on sights of 70 m, so that its derivatives change by two parts in 100. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlaceForEachEpochEqualsSeparateAdjustments(boolean free) {
        double[] times = {FIRST, 2021, 2022};
        DoubleUnaryOperator slide = time -> 0.375 * (time - FIRST) * (time - FIRST);
        IntFunction<Status> status = i -> free ? Status.CONSTRAINED : i < 2 ? Status.FIXED : Status.ADJUSTED;
        Problem problem = moving(surveyed(times, slide, 1, status).problem(), List.of());
        Solution joint = Suite.adjust(problem).solution();
        assertEquals(free ? 3 * times.length : 0, joint.defect());
        if (free) {
            assertEquals(3, exactMotions(problem, joint.parameters()));
            Solution anchored = joint.model().withDefectHeld().solve();
            assertEquals(0, anchored.defect());
            assertEquals(joint.degreesOfFreedom(), anchored.degreesOfFreedom());
            assertEquals(joint.sumOfSquares(), anchored.sumOfSquares(), 1e-6);
        }
        int row = 0;
        for (double time : times) {
            Solution alone = Suite.adjust(surveyed(new double[] {time}, slide, 1, status))
                    .solution();
            for (int i = 0; i < alone.model().observationCount(); i++, row++) {
                double weight = alone.model().weight(i);
                assertEquals(alone.error(i), joint.error(row), 1e-4 / Math.sqrt(weight));
                assertEquals(alone.errorVariance(i), joint.errorVariance(row), 1e-5 / weight);
            }
        }
        assertEquals(joint.model().observationCount(), row);
        // No datum may change what the parameters give for an observation, or for its variance.
        BitSet three = problem.parameters()
                .where(block -> block.quantity() != Quantity.ANGLE
                        && List.of("P0", "P1", "P2").contains(block.owner()));
        Solution other =
                joint.model().withStart(joint.parameters()).withDatum(three).solve();
        Solution moved = joint.model().withDatum(three).solve();
        SparseMatrix design = joint.model().design();
        double[] change = design.times(DenseAlgebra.difference(moved.parameters(), other.parameters()));
        for (int i = 0; i < row; i++) {
            int equation = i;
            double[] partials = Cases.each(design.columnCount(), column -> design.get(equation, column));
            double weight = joint.model().weight(i);
            assertEquals(0, change[i], 1e-6 / Math.sqrt(weight));
            assertEquals(
                    1 / weight - joint.errorVariance(i),
                    DenseAlgebra.dot(partials, moved.covarianceTimes(partials)),
                    1e-8 / weight);
        }
    }

    @Test
    void termsAreFoundAndEachHasItsOwnDatum() {
        double[] times = Cases.each(8, epoch -> FIRST + 0.3 * epoch);
        double[] amounts = {0.004, 0.01, -0.02};
        DoubleUnaryOperator course = time -> DenseAlgebra.dot(
                amounts,
                Cases.each(
                        amounts.length,
                        k -> TERMS.get(k).at(time) - TERMS.get(k).at(FIRST)));
        Problem held = moving(
                surveyed(times, course, 0, i -> i < 2 ? Status.FIXED : Status.ADJUSTED)
                        .problem(),
                TERMS);
        Solution solution = Suite.adjust(held).solution();
        for (int k = 0; k < amounts.length; k++) {
            assertEquals(amounts[k], amount(held, solution, "P" + MOVER, TERMS.get(k)), 1e-8);
            assertEquals(0, amount(held, solution, "P2", TERMS.get(k)), 1e-8);
        }
        Problem free =
                moving(surveyed(times, course, 0, i -> Status.CONSTRAINED).problem(), TERMS);
        assertEquals(3 * (1 + TERMS.size()), Suite.adjust(free).solution().defect());
        assertEquals(3L * (1 + TERMS.size()), exactMotions(free, free.model().origin()));
    }

    /** Only the difference of two heights is measured, and their sum is constrained. */
    @Test
    void aConstraintBindsEveryTerm() {
        double[] times = Cases.each(8, epoch -> FIRST + 0.3 * epoch);
        Term step = TERMS.get(2);
        Model model = Model.builder()
                .design(Stream.generate(() -> new double[] {-1, 1})
                        .limit(times.length)
                        .toArray(double[][]::new))
                .misclosures(Arrays.stream(times)
                        .map(time -> 1 + 0.02 * step.at(time))
                        .toArray())
                .standardDeviations(Cases.each(times.length, i -> 1e-3))
                .build()
                .withConstraints(SparseMatrix.of(new double[] {1, 1}), 0);
        Problem problem =
                moving(MatrixProblem.of(model).named(List.of("A", "B")).timed(times), TERMS);
        Solution solution = problem.model().solve();
        assertEquals(0, solution.defect());
        assertEquals(-0.01, amount(problem, solution, "A", step), 1e-12);
        assertEquals(0.01, amount(problem, solution, "B", step), 1e-12);
    }
}
