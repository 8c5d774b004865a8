package org.plumbline.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.tests.network.TrialSurvey.HORIZONTAL;
import static org.plumbline.tests.network.TrialSurvey.LEVELLING;
import static org.plumbline.tests.network.TrialSurvey.POINTS;
import static org.plumbline.tests.network.TrialSurvey.TERRESTRIAL;
import static org.plumbline.tests.network.TrialSurvey.WITH_VECTORS;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Status;
import org.plumbline.tests.Suite;

/**
 * The curvature gives a faint hold on what nothing measures, which must never pass for information. So over 3 km, the same
 * survey determines the same things on a sphere as on a flat Earth, and about as well.
 */
class CurvatureTest {
    private static final Set<Kind> VECTOR = Set.of(Kind.DX, Kind.DY, Kind.DZ);
    private static final List<String> LENGTHS =
            List.of("sx", "sy", "sz", "vx", "vy", "vz", "svx", "svy", "svz", "dx", "dy", "dz", "sdx", "sdy", "sdz");

    private static Arguments of(String name, UnaryOperator<TrialSurvey> work, String... estimators) {
        return Arguments.of(Named.of(name, work), estimators);
    }

    private static TrialSurvey begun(TrialSurvey survey) {
        return survey.declare(2, 2, Status.ADJUSTED).observe(TERRESTRIAL).nextYear(0.01, 0, -0.02);
    }

    static Stream<Arguments> surveys() {
        return Stream.of(
                of("plane", survey -> survey.declare(i -> Status.CONSTRAINED, i -> Status.UNUSED)
                        .observe(HORIZONTAL)),
                of("levelling", survey -> survey.declare(i -> Status.UNUSED, i -> Status.CONSTRAINED)
                        .observe(LEVELLING)),
                of("a fixed point that is not observed", survey -> survey.declare(3, 3, Status.ADJUSTED)
                        .observe(TERRESTRIAL, 1, POINTS)),
                of("a turn about one fixed point", survey -> survey.declare(1, 1, Status.CONSTRAINED)
                        .observe(TERRESTRIAL)),
                of("a later plane survey", survey -> begun(survey).observe(HORIZONTAL), "kinematic"),
                of("a later levelling", survey -> begun(survey).observe(LEVELLING), "kinematic"),
                of(
                        "a plane survey in between",
                        survey -> begun(survey)
                                .observe(HORIZONTAL)
                                .nextYear(0.01, 0, -0.02)
                                .observe(TERRESTRIAL),
                        "kinematic"),
                of(
                        "a levelling in between",
                        survey -> begun(survey)
                                .observe(LEVELLING)
                                .nextYear(0.01, 0, -0.02)
                                .observe(TERRESTRIAL),
                        "kinematic"),
                of(
                        "a part that one survey does not tie",
                        survey -> begun(survey)
                                .observe(WITH_VECTORS, 0, 4)
                                .observe(WITH_VECTORS, 4, POINTS)
                                .nextYear(0.01, 0, -0.02)
                                .observe(WITH_VECTORS),
                        "kinematic"),
                of(
                        "the same in a free network",
                        survey -> survey.declare(0, 0, Status.CONSTRAINED)
                                .observe(WITH_VECTORS)
                                .nextYear(0.01, 0, -0.02)
                                .observe(WITH_VECTORS, 0, 4)
                                .observe(WITH_VECTORS, 4, POINTS),
                        "kinematic"));
    }

    @ParameterizedTest
    @MethodSource("surveys")
    void theSphereDeterminesWhatThePlaneDoes(UnaryOperator<TrialSurvey> work, String[] estimators) {
        Result flat = Suite.adjust(work.apply(new TrialSurvey(false, 0)).problem(), estimators);
        Result curved = Suite.adjust(work.apply(new TrialSurvey(true, 0)).problem(), estimators);
        assertEquals(codes(flat), codes(curved));
        assertEquals(flat.solution().degreesOfFreedom(), curved.solution().degreesOfFreedom());
        assertEquals(
                flat.solution().datumDependent().get(0, 3 * POINTS),
                curved.solution().datumDependent().get(0, 3 * POINTS));
        assertAlike(Suite.table(flat, "", "points"), Suite.table(curved, "", "points"));
        for (String name : estimators.length == 0 ? List.<String>of() : List.of("points", "displacements")) {
            assertAlike(Suite.table(flat, "kinematic", name), Suite.table(curved, "kinematic", name));
        }
    }

    /** Without noise, the rounding of geocentric coordinates looks like deviations in a wrong unit. */
    private static List<String> codes(Result result) {
        return result.diagnostics().stream()
                .map(Diagnostic::code)
                .filter(code -> !"deviation-unit".equals(code) && !"curvature".equals(code))
                .toList();
    }

    private static void assertAlike(Table flat, Table curved) {
        assertEquals(flat.rowCount(), curved.rowCount(), flat.name());
        for (Column expected : flat.columns()) {
            for (int row = 0; expected.quantity() != Quantity.TEXT && row < flat.rowCount(); row++) {
                double value = curved.column(expected.name()).number(row);
                String cell = flat.name() + " " + expected.name() + " " + row;
                assertEquals(Double.isNaN(expected.number(row)), Double.isNaN(value), cell);
                if (LENGTHS.contains(expected.name())) {
                    // The horizons differ by 5e-4, and that on displacements of 40 mm.
                    assertEquals(expected.number(row), value, 2e-5, cell);
                }
            }
        }
    }

    private static TrialSurvey tiedByOneVector(double error) {
        return new TrialSurvey(true, 1)
                .declare(1, 1, Status.CONSTRAINED)
                .line(VECTOR, 0, 1, error)
                .observe(WITH_VECTORS, 1, POINTS);
    }

    @Test
    void removingTheOnlyTieFreesTheNetwork() {
        Model model = Suite.adjust(tiedByOneVector(0).problem()).solution().model();
        assertEquals(3, model.without(0, 1, 2).solve().defect());
        assertEquals(3, chained(model).without(0, 1, 2).solve().defect());
        Model free = new TrialSurvey(true, 1)
                .declare(0, 0, Status.CONSTRAINED)
                .observe(WITH_VECTORS)
                .problem()
                .model();
        assertEquals(3, chained(free).without(0).solve().defect());
    }

    /** In a long correlated chain, removed observations get a bias each instead of being struck. */
    private static Model chained(Model model) {
        SparseMatrix.Builder chained = SparseMatrix.builder(model.observationCount(), model.observationCount());
        model.covariance().forEach((row, column, value) -> chained.add(row, column, value));
        for (int i = 1; i < model.observationCount(); i++) {
            chained.add(i, i - 1, 1e-13).add(i - 1, i, 1e-13);
        }
        return model.withComponents(List.of(new Component("chained", chained.build(), 1)));
    }

    /** The curvature does show an error of 500 m, but it would then hold the network only to several metres. */
    @Test
    void theCurvatureDoesNotReplaceARejectedTie() {
        Result result = Suite.adjust(tiedByOneVector(300).problem(), "robust");
        assertFalse(Suite.rejected(result).isEmpty());
        assertEquals(Suite.rejected(result).size(), result.solution().defect());
        assertEquals(0, result.adjustment().figure("largestPointError"), 0.01);
    }
}
