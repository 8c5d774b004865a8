package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.testkit.EstimatorContract;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Sketch;
import org.plumbline.tests.Suite;

/** Misclosures against sums by hand, and against their own scatter in simulations. */
class ClosuresTest extends EstimatorContract {
    private static final String LINES =
            """
            from,to,dh (m),stdev (mm),length (km)
            A,B,1.000,2,0.4
            B,C,2.000,3,0.9
            A,C,3.004,6,1.2
            C,D,0.530,2,0.5
            """;

    @Override
    protected Estimator estimator() {
        return Suite.estimator("closures");
    }

    private static JsonNode loops(JsonNode result) {
        return result.at("/findings/closures/loops");
    }

    private static void assertClosure(
            JsonNode closure, double length, double size, double deviation, boolean significant) {
        assertEquals(length, closure.get("length").asDouble(), 1e-3);
        assertEquals(size, closure.get("misclosure").asDouble(), 1e-7);
        assertEquals(deviation, closure.get("stdev").asDouble(), 1e-7);
        assertEquals(significant, closure.get("significant").asBoolean());
    }

    @Test
    void levellingClosesInLoopsAndBetweenBenchmarks() throws IOException {
        String text = "point,z (m),role\nA,10,fixed\nB,,adjusted\nC,,adjusted\nD,13.5,fixed\n" + LINES;
        JsonNode loops = loops(Jobs.adjust(text, "--with", "closures"));
        assertEquals(2, loops.size());
        assertClosure(loops.get(0), 2500, 0.004, 0.007, false);
        assertClosure(loops.get(1), 1700, 0.034, Math.sqrt(40e-6), true);
        assertEquals("[\"A\",\"C\",\"D\"]", loops.get(1).get("points").toString());
        assertEquals(
                5,
                Jobs.run(text, "--with", "closures", "--fail-on", "misclosure").status());
        assertEquals(
                1,
                loops(Jobs.adjust(text, "--with", "closures", "--exclude", "3")).size());
    }

    @Test
    void itNeedsNoAdjustment() throws IOException {
        Suite.Run run = Jobs.run(
                "point,z (m),role\nA,,adjusted\nB,,adjusted\nC,,adjusted\nD,,adjusted\n" + LINES, "--with", "closures");
        assertEquals(4, run.status());
        assertClosure(loops(Cases.JSON.readTree(run.out())).get(0), 2500, 0.004, 0.007, false);
    }

    @Test
    void vectorsCloseInSpace() throws IOException {
        JsonNode loops = loops(Jobs.adjust(
                """
                point,x (m),y (m),z (m),role
                A,0,0,0,fixed
                B,,,,adjusted
                C,,,,adjusted
                from,to,dx (m),dy (m),dz (m),stdev (mm)
                A,B,300,0,0,2
                C,B,0,-400,0,2
                A,C,299.996,400.003,0.012,2
                """,
                "--with",
                "closures"));
        assertEquals("vectors", loops.get(0).get("kind").asText());
        assertClosure(loops.get(0), 1200, 0.013, 0.006, false);
    }

    /** A straight traverse of three legs of 100 m, with a backsight at each end. */
    private static Sketch traverse(double turn, double stretch) {
        return new Sketch()
                .point("R", -500, 0, 0, "fix='xy'")
                .point("A", 0, 0, 0, "fix='xy'")
                .point("1", 100, 0, 0, "adj='xy'")
                .point("2", 200, 0, 0, "adj='xy'")
                .point("B", 300, 0, 0, "fix='xy'")
                .point("Q", 800, 0, 0, "fix='xy'")
                .at("A")
                .sight("direction", "R", "1")
                .sight("distance", "1")
                .at("1")
                .sight("direction", "A")
                .spoilt("direction", turn, "2")
                .spoilt("distance", stretch, "2")
                .at("2")
                .sight("direction", "1", "B")
                .sight("distance", "B")
                .at("B")
                .sight("direction", "2", "Q");
    }

    @Test
    void aTraverseHasItsAngularMisclosureAndItsRatio() throws IOException {
        JsonNode stretched =
                loops(traverse(0, 0.03).adjust("--with", "closures")).get(0);
        // Once the misclosure is spread, each angle swings the end by its lever about the middle.
        double angle = Math.sqrt(2) * 1e-3 * Sketch.GON;
        assertEquals(0.03, stretched.get("misclosure").asDouble(), 1e-7);
        assertEquals(
                Math.sqrt(3 * 4e-6 + angle * angle * 2 * (150 * 150 + 50 * 50)),
                stretched.get("stdev").asDouble(),
                1e-6);
        assertEquals(10_001, stretched.get("ratio").asInt());
        assertTrue(stretched.get("significant").asBoolean());

        JsonNode turned = loops(traverse(0.004, 0).adjust("--with", "closures")).get(0);
        assertEquals(0.004 * Sketch.GON, turned.get("angularMisclosure").asDouble(), 1e-10);
        assertEquals(2 * angle, turned.get("angularStdev").asDouble(), 1e-10);
        assertEquals(50 * 0.004 * Sketch.GON, turned.get("misclosure").asDouble(), 1e-7);
        assertFalse(turned.get("significant").asBoolean());
    }

    /** There are as many independent closures as the adjustment has degrees of freedom. */
    @ParameterizedTest
    @CsvSource({"LEVELLING,1", "GNSS,3"})
    void theLoopsAreShortAndCoverTheRedundancy(Simulation.Kind kind, int parts) {
        Result result = Suite.adjust(new Simulation(kind, 60, 2).network(), "closures");
        Table loops = Suite.table(result, "closures", "loops");
        assertEquals(result.solution().degreesOfFreedom(), parts * loops.rowCount());
        assertTrue(IntStream.range(0, loops.rowCount())
                .filter(row -> loops.column("closed").number(row) == 1)
                .allMatch(row -> loops.column("points").items(row).orElseThrow().size() <= 4));
    }

    @ParameterizedTest
    @EnumSource(Simulation.Kind.class)
    void theDeviationsAreThoseOfTheMisclosures(Simulation.Kind kind) {
        Table loops =
                Suite.table(Suite.adjust(new Simulation(kind, 400, 3).network(), "closures"), "closures", "loops");
        double[] sizes = Suite.column(loops, "misclosure");
        double[] deviations = Suite.column(loops, "stdev");
        assertTrue(sizes.length > 300);
        assertEquals(
                1,
                IntStream.range(0, sizes.length)
                        .mapToDouble(row -> Math.pow(sizes[row] / deviations[row], 2))
                        .average()
                        .orElseThrow(),
                0.2);
        assertTrue(Arrays.stream(Suite.column(loops, "significant")).sum() <= 0.01 * sizes.length);
    }
}
