package org.plumbline.tests.messages;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.diagnosis.Cause;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.Separability;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;
import org.plumbline.report.ResultWriter;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;
import org.plumbline.tests.TrialEstimator;
import org.plumbline.tests.diagnosis.Diagnosed;
import org.plumbline.tests.diagnosis.StaffScale;
import org.plumbline.tests.network.CorrectionTest;
import org.plumbline.tests.network.MisleadingDataTest;
import org.plumbline.vce.MissingComponent;

/** Trials through the library: simulated networks, third parties' estimators, and what only a program can ask for. */
final class LibraryTrials {
    private LibraryTrials() {}

    static Stream<Trial> all() {
        return Stream.of(networks(), causes(), estimators(), models()).flatMap(stream -> stream);
    }

    private static Stream<Trial> causes() {
        Stream<Trial> planted = Stream.of(
                        "CIRCLE CIRCLE_TURNED",
                        "INSTRUMENT_HEIGHT",
                        "TARGET_HEIGHT",
                        "SCALE",
                        "CONSTANT",
                        "REFRACTION",
                        "INDEX INDEX_ERROR",
                        "SECOND_PLACE OFF_THE_MARK",
                        "MOVED MOVED_POINT",
                        "AXES SWAPPED_AXES",
                        "NAMES SWAPPED_NAMES",
                        "UNIT FEET",
                        "SENSE",
                        "REVERSED REVERSED_RISE",
                        "DATUM_POINT")
                .map(pair -> pair.split(" "))
                .map(names -> calling(
                        "DiagnosisMessages." + names[0], () -> Diagnosed.of(Mishap.valueOf(names[names.length - 1])
                                        .plant(3, 10, false)
                                        .network())
                                .result()));
        return Stream.concat(
                planted,
                Stream.of(
                        calling(
                                "DiagnosisMessages.UNSOUND",
                                () -> Suite.adjust(
                                        Mishap.FEET.plant(2, 0, false).network())),
                        Trial.of("DiagnosisMessages.CAUSE_FAILED", folder -> {
                            try (AutoCloseable installed = Suite.install(Cause.class, StaffScale.shiftedBy(1))) {
                                return Trial.said(() -> Suite.adjust(StaffScale.network()));
                            }
                        })));
    }

    private static Trial calling(String entries, Supplier<Result> call) {
        return Trial.of(entries, folder -> Trial.said(call));
    }

    private static Trial refusing(String entries, Runnable call) {
        return calling(entries, () -> {
            call.run();
            throw new AssertionError("there was no refusal");
        });
    }

    private static Network plane() {
        return new Simulation(Simulation.Kind.PLANE, 12, 1).network();
    }

    private static Network anticlockwise(Network network) {
        return Suite.edited(network, point -> point, (i, one) -> one)
                .amendAll(survey -> survey.withAxes(survey.axes(), false))
                .build();
    }

    private static Stream<Trial> networks() {
        return Stream.of(
                refusing("NetworkMessages.TWO_STATIONS_IN_A_SET", () -> Network.builder()
                        .add(Observation.of(Kind.DIRECTION, "A", "B", 1, 1e-5))
                        .add(Observation.of(Kind.DIRECTION, "B", "A", 1, 1e-5))
                        .build()),
                calling(
                        "SeriesMessages.WANDER_OR_MOTION",
                        () -> Suite.adjust(
                                Campaigns.dam(13)
                                        .irregular(9, 6)
                                        .move(
                                                List.of("R2", "R4", "R6"),
                                                time -> -Math.expm1(2015 - time),
                                                4 * Campaigns.MM)
                                        .network(),
                                "kinematic",
                                "robust",
                                "vce")),
                calling(
                        "SeriesMessages.QUIET_FEW",
                        () -> Suite.adjust(
                                Campaigns.levelling(7, 2, 1)
                                        .irregular(24, 4)
                                        .walk(List.of("R1", "R2", "R3", "R4"), 3 * Campaigns.MM)
                                        .network(),
                                "kinematic")),
                calling("NetworkMessages.ANGLES_REVERSED", () -> Suite.adjust(anticlockwise(plane()))),
                Trial.of("ReportMessages.PART_OF_VECTOR", folder -> {
                    Result result = Suite.adjust(Network.builder()
                            .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0))
                            .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, 1))
                            .add(Observation.of(Kind.DZ, "A", "B", 1, 0.001))
                            .build());
                    return exporting(result);
                }),
                calling(
                        "KinematicMessages.SUDDEN_MOTION",
                        () -> Suite.adjust(
                                Suite.edited(
                                                MisleadingDataTest.withAJump(),
                                                point -> point.withHeight(Status.CONSTRAINED, point.z()),
                                                (i, line) -> line)
                                        .build(),
                                "kinematic.select=none",
                                "robust")),
                calling(
                        "ModelMessages.TABLE_MISSING",
                        () -> Suite.adjust(MisleadingDataTest.withAJump(), "kinematic.regressors=lake")));
    }

    private static Result with(Problem problem, Estimator... estimators) {
        Adjustment adjustment = Adjustment.using(List.of(estimators));
        for (Estimator estimator : estimators) {
            adjustment = adjustment.with(estimator.id());
        }
        return adjustment.run(problem);
    }

    /** Wants these weight factors for the first observations, and says nothing of it. */
    private static Estimator weighting(String id, double... wanted) {
        return new TrialEstimator(
                id,
                new Analysis() {
                    @Override
                    public Solution revise(Solution solution) {
                        Model model = solution.model();
                        return model.weightFactor(0) == wanted[0]
                                ? solution
                                : model.withWeightFactors(Cases.each(
                                                model.observationCount(), i -> i < wanted.length ? wanted[i] : 1))
                                        .solve();
                    }

                    @Override
                    public Findings assess(Solution solution) {
                        return Findings.builder().build();
                    }
                },
                Phase.REWEIGHT_OBSERVATIONS);
    }

    /** A constant in every observation, with whatever else its correction does. */
    private static Estimator constant(ParameterBlock.State state, Consumer<Prediction> further) {
        return CorrectionTest.correcting(
                "constant",
                problem -> Correction.addTo(problem, (network, parameters) -> {
                    int index = parameters
                            .add("", "constant", Quantity.LENGTH, List.of(""), state, true)
                            .index(0);
                    return new Correction() {
                        @Override
                        public void correct(Prediction prediction) {
                            further.accept(prediction);
                            prediction.add(prediction.parameter(index));
                            prediction.addDerivative(index, 1);
                        }
                    };
                }));
    }

    /** A height that is levelled once forwards, and perhaps roughly back, which alone tells it from a constant. */
    private static Problem levelled(boolean back) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, 1))
                .add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", 1, 0.001));
        return (back ? network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "B", "A", -1, 0.1)) : network)
                .build()
                .problem();
    }

    private static ResultWriter export() {
        return Suite.services(ResultWriter.class).stream()
                .filter(writer -> "export".equals(writer.id()))
                .findFirst()
                .orElseThrow();
    }

    private static String exporting(Result result) {
        return assertThrows(AdjustmentException.class, () -> export().write(
                                result, part -> OutputStream.nullOutputStream()))
                .diagnostics()
                .get(0)
                .toString();
    }

    private static Stream<Trial> estimators() {
        return Stream.of(
                calling(
                        "ModelMessages.PARAMETER_BY_DATUM",
                        () -> with(levelled(false), constant(ParameterBlock.State.DATUM, prediction -> {}))),
                calling(
                        "ModelMessages.PARAMETER_WEAK",
                        () -> with(levelled(true), constant(ParameterBlock.State.FREE, prediction -> {}))),
                calling(
                        "NetworkMessages.CORRECTION_FAILED",
                        () -> with(levelled(true), constant(ParameterBlock.State.FREE, prediction -> {
                            throw new IllegalStateException();
                        }))),
                Trial.of(
                        "ReportMessages.CORRECTED",
                        folder -> exporting(with(plane().problem(), CorrectionTest.scale("scale")))),
                calling(
                        "ModelMessages.REJECTED ModelMessages.WEIGHT_LOWERED",
                        () -> with(plane().problem(), weighting("a", 0, 1e-9))),
                calling(
                        "ModelMessages.ESTIMATORS_DISAGREE",
                        () -> with(
                                plane().problem(), weighting("a", 0.5), weighting("b", 0.9), Suite.estimator("vce"))),
                calling("ModelMessages.ESTIMATOR_FAILED", () -> with(plane().problem(), weighting("a"))),
                calling(
                        "ModelMessages.PARAMETER_UNDETERMINED",
                        () -> with(
                                new Simulation(Simulation.Kind.LEVELLING, 12, 1)
                                        .network()
                                        .problem(),
                                CorrectionTest.scale("scale"))),
                calling(
                        "NetworkMessages.NOT_A_NETWORK",
                        () -> with(MatrixProblem.of(repeated(3)), CorrectionTest.scale("scale"))));
    }

    /** Readings of one quantity. */
    private static Model repeated(int count) {
        return Model.builder()
                .design(Stream.generate(() -> new double[] {1}).limit(count).toArray(double[][]::new))
                .misclosures(Cases.each(count, Math::sin))
                .standardDeviations(Cases.each(count, i -> 1))
                .build();
    }

    private static Stream<Trial> models() {
        Model free = Model.builder()
                .design(new double[][] {{1, 0, 0}, {0, 1, -1}})
                .misclosures(1, 2)
                .standardDeviations(1, 1)
                .build();
        return Stream.of(
                refusing(
                        "VceMessages.NOT_TESTABLE",
                        () -> MissingComponent.test(repeated(3).solve(), SparseMatrix.diagonal(1, 1, 1))),
                refusing(
                        "KinematicMessages.RATE_NOT_TESTABLE",
                        () -> Rates.select(free.solve(), new int[] {1}, 0.05, true)),
                refusing(
                        "KinematicMessages.SUSPECTS_NOT_TESTABLE",
                        () -> Separability.of(repeated(3).solve(), new int[] {0}, new int[] {0})),
                calling("ReliabilityMessages.SHIFTS_SKIPPED", () -> {
                    double[] ones = Cases.each(5001, i -> 1);
                    SparseMatrix each = SparseMatrix.diagonal(ones);
                    return Suite.adjust(
                            MatrixProblem.of(Model.builder()
                                    .design(each)
                                    .conditions(each)
                                    .misclosures(ones)
                                    .standardDeviations(ones)
                                    .build()),
                            "reliability");
                }));
    }
}
