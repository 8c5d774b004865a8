package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.kinematic.internal.trajectory.Acceleration;
import org.plumbline.kinematic.internal.trajectory.BrokenLine;
import org.plumbline.kinematic.internal.trajectory.Epochs;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.kinematic.internal.trajectory.PlacePerEpoch;
import org.plumbline.kinematic.internal.trajectory.Relaxation;
import org.plumbline.kinematic.internal.trajectory.Season;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.StraightLine;
import org.plumbline.kinematic.internal.trajectory.SumOfTerms;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.LocalFrame;
import org.plumbline.tests.Cases;

/** Every kind of observation, in every frame, under every set of corrections and on every trajectory, against finite differences. */
class DerivativesTest {
    private static final double STEP = 1e-5;
    private static final List<Frame> FRAMES =
            List.of(new LocalFrame(), new SphericalFrame(TrialCorrection.RADIUS, 0.3, 1.2));

    /** GeodeticDerivativesTest has the others. */
    private static final List<Kind> LOCAL_KINDS =
            Arrays.stream(Kind.values()).filter(kind -> !kind.needsCrs()).toList();

    /** The bits of a variant choose the sense of angles, the face, and parallel or converging plumb lines. */
    private static Network everyKind(int variant) {
        Axes axes = List.of(Axes.values()).get(variant);
        NetworkBuilder network = Network.builder()
                .survey(Survey.named("")
                        .withAxes(axes, (variant & 1) == 0)
                        .withLatitude((variant & 4) == 0 ? Double.NaN : 0.8));
        Random random = new Random(variant);
        for (String id : List.of("A", "B", "C")) {
            network.point(NetworkPoint.named(id)
                    .withPosition(Status.FIXED, random.nextDouble(100), random.nextDouble(100))
                    .withHeight(Status.FIXED, random.nextDouble(30)));
        }
        for (Kind kind : LOCAL_KINDS) {
            double zenith = (variant & 2) == 0 ? 1.5 : 4.8;
            network.add(Observation.of(
                            kind, "A", kind.isCoordinate() ? "" : "B", kind == Kind.ZENITH_ANGLE ? zenith : 1, 0.01)
                    .withBacksight(kind == Kind.ANGLE ? "C" : "")
                    .withHeights(1.4, 2.1));
        }
        return network.add(Observation.of(Kind.DIRECTION, "A", "C", 2, 0.01))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "C", 2, 0.01))
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void everyCombinationEqualsFiniteDifferences(int variant) {
        TrialCorrection[] all = TrialCorrection.values();
        Random random = new Random(variant);
        for (Frame frame : FRAMES) {
            Problem plain = SphericalFrame.problemIn(frame, everyKind(variant), true);
            assertEquals(LOCAL_KINDS.size() + 2, plain.model().observationCount());
            for (int chosen = 0; chosen < 1 << all.length; chosen++) {
                List<TrialCorrection> corrections = new ArrayList<>(BitSet.valueOf(new long[] {chosen}).stream()
                        .mapToObj(i -> all[i])
                        .toList());
                Collections.shuffle(corrections, random);
                Problem problem = plain;
                for (TrialCorrection correction : corrections) {
                    problem = correction.addTo(problem);
                }
                double[] values = problem.model().origin();
                for (int i = plain.parameters().count(); i < values.length; i++) {
                    values[i] = random.nextDouble(0.02, 0.1);
                }
                String name = frame + " " + variant + " " + corrections;
                assertTrue(problem.design(values).hasPatternOf(problem.model().design()), name);
                check(problem, values, name);
                // Derivatives at the reference positions are exact only while the points rest.
                Problem resting = moving(problem, false);
                check(resting, Arrays.copyOf(values, resting.parameters().count()), name + ", resting");
                Problem free = moving(problem, true);
                double[] atRest = free.model().origin();
                double[] displaced = Cases.each(
                        atRest.length, i -> i < values.length ? values[i] : atRest[i] + random.nextDouble(-1, 1));
                check(free, displaced, name + ", moving");
            }
        }
    }

    /** The observations take turns among three epochs. Either each point has a place at each, or each moves in another way. */
    private static Problem moving(Problem still, boolean byEpoch) {
        List<Catalogue.Point> points = still.catalogue().points();
        Parameters.Builder blocks = still.parameters().toBuilder();
        Supplier<ParameterBlock> three = () ->
                blocks.add("", "motion", Quantity.VELOCITY, List.of("1", "2", "3"), ParameterBlock.State.DATUM, false);
        List<Trajectory> trajectories = byEpoch
                ? points.stream()
                        .<Trajectory>map(point -> new PlacePerEpoch(
                                point.id(), point.parameters(), new double[] {2020, 2021.25, 2022.5}, 2020, blocks))
                        .toList()
                : List.of(
                        new StraightLine(points.get(0).parameters(), three.get(), 2021),
                        new BrokenLine(
                                points.get(1).parameters(),
                                List.of(three.get(), three.get(), three.get()),
                                2021,
                                new double[] {2020.7, 2022}),
                        SumOfTerms.of(
                                "",
                                new StraightLine(points.get(2).parameters(), three.get(), 2021),
                                List.of(
                                        new Season(1, true),
                                        new Step(2020.1, false),
                                        new Acceleration(2021),
                                        new Relaxation(false, 2020, 1)),
                                blocks));
        double[] times = Cases.each(still.model().equationCount(), i -> 2020 + 1.25 * (i % 3));
        double[] anchors = Cases.each(still.parameters().count(), i -> 2021);
        return new MovingProblem(
                still, new MovingProblem.Times(Epochs.of(times, 0), anchors), trajectories, blocks.build());
    }

    private static void check(Problem problem, double[] values, String name) {
        SparseMatrix design = problem.design(values);
        for (int row = 0; row < design.rowCount(); row++) {
            for (int column = 0; column < values.length; column++) {
                int moved = column;
                int equation = row;
                double difference = problem.misclosure(row, i -> values[i] - (i == moved ? STEP : 0))
                        - problem.misclosure(row, i -> values[i] + (i == moved ? STEP : 0));
                assertEquals(
                        difference / (2 * STEP),
                        design.get(row, column),
                        problem.catalogue().unit(row) == Unit.METRE ? 3e-7 : 1e-8,
                        () -> name + ": " + problem.catalogue().label(equation) + " by parameter " + moved);
            }
        }
    }
}
