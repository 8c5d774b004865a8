package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.Levelling.MM;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** Ellipses, groups, suspects and cautions, on networks whose results have closed forms. */
class MotionTestsTest {
    /** Two vectors a year to B, with the covariance [5 2; 2 2] mm2, whose eigenvalues are 6 and 1. Their x are 4 mm off. */
    private static Network vectors(double speed) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("A").withPosition(Status.FIXED, 0, 0))
                .point(NetworkPoint.named("B").withPosition(Status.ADJUSTED, 100, 100));
        for (int i = 0; i < 6; i++) {
            int years = i / 2;
            network.add(Observation.of(
                                    Kind.DX,
                                    "A",
                                    "B",
                                    100 + (speed * years + (i % 2 == 0 ? 4 : -4)) * MM,
                                    Math.sqrt(5) * MM)
                            .withTime(2000 + years))
                    .add(Observation.of(Kind.DY, "A", "B", 100, Math.sqrt(2) * MM)
                            .withTime(2000 + years))
                    .covariance(2 * i, 2 * i + 1, 2 * MM * MM);
        }
        return network.build();
    }

    /** With two degrees of freedom, the quantiles of chi-square and of F are elementary. */
    @ParameterizedTest
    @CsvSource({"known, 0.05, 20", "known, 0.01, 0", "posterior, 0.05, 0", "posterior, 0.01, 30"})
    void aVelocitysEllipseHasTheStatedConfidence(String scale, double alpha, double speed) {
        int degrees = 12 - 6;
        double varianceFactor = 6 * 16 * (2 / 6.0) / degrees;
        double square = "known".equals(scale)
                ? -2 * Math.log(alpha)
                : varianceFactor * degrees * (Math.pow(alpha, -2.0 / degrees) - 1);
        Table points = Suite.table(
                Suite.adjust(vectors(speed), "kinematic.scale=" + scale, "kinematic.alpha=" + alpha),
                "kinematic",
                "points");
        assertEquals(speed > 0 ? 1 : 0, Suite.cell(points, "B", "moving"));
        assertEquals(Math.sqrt(square * 6 / 4), Suite.cell(points, "B", "major") / MM, 1e-5);
        assertEquals(Math.sqrt(square * 1 / 4), Suite.cell(points, "B", "minor") / MM, 1e-5);
        assertEquals(Math.atan(0.5), Suite.cell(points, "B", "direction"), 1e-6);
    }

    private static void assertTest(Result result, String name, double form, int degrees, double pValue) {
        Table tests = Suite.table(result, "kinematic", "tests");
        assertEquals(form, Suite.cell(tests, name, "form"), 1e-6, name);
        assertEquals(degrees, Suite.cell(tests, name, "dof"), name);
        assertEquals(pValue, Suite.cell(tests, name, "pValue"), 1e-6, name);
    }

    private static boolean says(Result result, String text) {
        return Suite.findings(result, "kinematic").statements().stream()
                .anyMatch(statement -> statement.text().contains(text));
    }

    @Test
    void aGroupCanMoveThoughNoneOfItsPointsDoes() {
        Network network = new Levelling()
                .yearly("B", 0, 0.9, 1.8)
                .yearly("C", 0, -0.9, -1.8)
                .yearly("D", 0, 0.2, 0.4)
                .network();
        double form = 2 * 1.8 * 1.8;
        Result known = Suite.adjust(network, "kinematic.group=B,C");
        assertEquals(Set.of(), Suite.moving(known));
        assertTest(known, "group", form, 2, Math.exp(-form / 2));
        assertTrue(says(known, "B, C move against"));
        // F(2, 9), against the sum of squares of 18 within the epochs.
        Result posterior = Suite.adjust(network, "kinematic.group=B,C", "kinematic.scale=posterior");
        assertTest(posterior, "group", form, 2, Math.pow(1 + form / 18, -4.5));
        assertTrue(says(posterior, "B, C show no steady motion"));
    }

    @Test
    void aGroupOfUnknownPointsIsRefused() {
        Network network = new Levelling().yearly("B", 0, 0, 0).network();
        assertTrue(assertThrows(AdjustmentException.class, () -> Suite.adjust(network, "kinematic.group=B,X"))
                .getMessage()
                .contains("'X'"));
    }

    /** The last reading of B, number 6, is wrong by so much, and C rises at a rate. An error there adds a quarter of itself to B's rate. */
    private static Network suspicious(double error, double rate) {
        return new Levelling()
                .yearly("B", 0, 0)
                .in(2002, "B", 0, error)
                .yearly("C", 0, rate, 2 * rate)
                .yearly("D", 0, 0, 0)
                .network();
    }

    @ParameterizedTest
    @CsvSource({"12, 0.3, gross-error", "-12, 5, deformation", "0, 5, deformation", "1, 0.3, none"})
    void suspectsExplainTheirShareOfTheMotion(double error, double rate, String decision) {
        Result result = Suite.adjust(suspicious(error, rate), "kinematic.suspects=6");
        Table suspects = Suite.table(result, "kinematic", "suspects");
        assertArrayEquals(new double[] {6}, Suite.column(suspects, "number"));
        assertArrayEquals(new double[] {error * MM}, Suite.column(suspects, "outlier"), 1e-9);
        assertArrayEquals(new double[] {4 * 0.5 * MM}, Suite.column(suspects, "stdev"), 1e-9);
        assertEquals(
                error * error / 4, Suite.cell(Suite.table(result, "kinematic", "tests"), "suspects", "form"), 1e-6);
        assertTest(result, "motion beyond the suspects", 4 * rate * rate, 2, Math.exp(-2 * rate * rate));
        assertEquals(
                decision,
                Suite.findings(result, "kinematic").figures().column("decision").text(0));
    }

    @Test
    void aSuspectKeepsItsNumberAndIsTestedThoughRejected() {
        Result result = Suite.adjust(
                new Levelling()
                        .in(2000, "B", 0, 0)
                        .in(2001, "B", 0, 0)
                        .in(2002, "B", 0, 0, 12)
                        .yearly("C", 0, 0, 0)
                        .network()
                        .problem(Set.of(3)),
                "kinematic.suspects=7",
                "robust");
        assertEquals(Set.of(7), Suite.rejected(result));
        Table suspects = Suite.table(result, "kinematic", "suspects");
        assertArrayEquals(new double[] {7}, Suite.column(suspects, "number"));
        assertArrayEquals(new double[] {12 * MM}, Suite.column(suspects, "outlier"), 1e-9);
    }

    @Test
    void aSuspectAtTheMeanTimeExplainsNothing() {
        Result result = Suite.adjust(suspicious(12, 0), "kinematic.suspects=3");
        assertTrue(Suite.messages(result, "not-testable").contains("kinematic.suspects has no answer"));
        assertTrue(Suite.findings(result, "kinematic").table("suspects").isEmpty());
    }

    @Test
    void onlyWhatTheRatesWouldAbsorbIsMotionOrError() {
        Network network = new Levelling()
                .in(2000, "Bare", 0)
                .in(2001, "Bare", 30)
                .in(2000, "Half", -1, 1)
                .in(2001, "Half", 30)
                .yearly("Checked", 0, 30)
                .in(2000, "Still", 0)
                .in(2001, "Still", 1)
                .in(2000, "Once", 0)
                .network();
        List<String> warned = Suite.messages(Suite.adjust(network, "kinematic"), "motion-or-error")
                .lines()
                .map(line -> line.replaceAll("an error in (.*) cannot be told from motion.*", "$1"))
                .toList();
        // Both readings of Bare, and the lone one of Half. Still has no rate, and nothing checked Once before.
        assertEquals(List.of("dh A to Bare", "dh A to Bare", "dh A to Half"), warned);
    }
}
