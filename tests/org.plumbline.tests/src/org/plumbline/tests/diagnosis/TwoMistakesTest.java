package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Suite;

/** A change to the input and a cause with a size do not hide each other. */
class TwoMistakesTest {
    /** As large as a map grid's. */
    private static final double SCALE = 2e-4;

    private static Network scaled(Network network) {
        return network.edit()
                .observations((index, old) ->
                        old.kind().isAngular() ? old : old.withReading(old.kind(), old.value() * (1 + SCALE)))
                .build();
    }

    private static void assertLastSize(double expected, Diagnosed found) {
        Table sizes = Suite.table(found.result(), "diagnosis", "sizes");
        int row = IntStream.range(0, sizes.rowCount())
                .filter(any -> sizes.column("mistake").number(any) == 2)
                .findFirst()
                .orElseThrow();
        double deviation = sizes.column("stdev").number(row);
        assertEquals(expected, sizes.column("value").number(row), 4 * deviation);
        assertTrue(deviation < Math.abs(expected) / 10);
    }

    @ParameterizedTest
    @CsvSource({
        "SWAPPED_NAMES, PLANE, 25",
        "SWAPPED_AXES, PLANE, 25",
        "ONE_NAME, PLANE, 25",
        "DEGREES, PLANE, 25",
        "SENSE, PLANE, 25",
        "REVERSED_VECTOR, GNSS, 36",
        "REVERSED_VECTOR, GNSS, 625"
    })
    void aChangeIsNamedBesideAScale(Mishap mishap, Simulation.Kind kind, int points) {
        Diagnosed found = Diagnosed.of(
                scaled(mishap.plant(new Simulation(kind, points, 3), 8, false).network()));
        assertEquals(List.of(mishap.code, "distance-scale"), found.codes());
        assertLastSize(SCALE, found);
    }

    /** A reversed height difference, and a benchmark whose given height is 0.2 m too large. */
    private static Network withWrongBenchmark(Simulation simulation) {
        Network network = Mishap.REVERSED_RISE.plant(simulation, 8, false).network();
        NetworkPoint benchmark = network.points().stream()
                .filter(point -> point.height() == Status.FIXED)
                .findFirst()
                .orElseThrow();
        return network.edit()
                .point(benchmark.withHeight(Status.FIXED, benchmark.z() + 0.2))
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {36, 1600})
    void aChangeIsNamedBesideAWrongBenchmark(int points) {
        Diagnosed found = Diagnosed.of(withWrongBenchmark(new Simulation(Simulation.Kind.LEVELLING, points, 3)));
        assertEquals(List.of("reversed-line", "fixed-point-suspect"), found.codes());
        assertLastSize(-0.2, found);
    }

    /** The reversed line is left out, and rejections free the result of the benchmark. */
    @Test
    void aChangeIsNotChargedWithWhatRejectionsHaveMended() {
        Simulation simulation = new Simulation(Simulation.Kind.LEVELLING, 36, 3);
        Result result = Suite.adjust(withWrongBenchmark(simulation), "robust");
        Table points = result.adjustment().table("points").orElseThrow();
        IntStream.range(2, 36)
                .forEach(point -> assertEquals(
                        simulation.positions[point][2], Suite.cell(points, Simulation.id(point), "z"), 0.005));
        assertEquals(0, Suite.column(Suite.table(result, "diagnosis", "causes"), "largestShift")[0], 0.002);
    }

    /** In a free network, that error bends the points at its ends away from their given heights. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aGrossErrorBesideAChangeIsNotLaidToTheDatum(int seed) {
        Simulation simulation = new Simulation(Simulation.Kind.LEVELLING, 36, seed).free(true);
        NetworkEdit edit = Suite.spoilt(
                        Mishap.REVERSED_RISE.plant(simulation, 8, false).network(), Map.of(5, 0.1))
                .edit();
        IntStream.range(0, 36)
                .forEach(point -> edit.point(NetworkPoint.named(Simulation.id(point))
                        .withHeight(Status.CONSTRAINED, simulation.positions[point][2])));
        assertEquals(List.of("reversed-line"), Diagnosed.of(edit.build()).codes());
    }

    /** A freed point would take up the constant too, unless that is taken out first. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aFixedPointGetsItsTrueCorrectionBesideAConstant(int seed) {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 25, seed);
        simulation.control.clear();
        IntStream.of(0, 4, 20, 24).forEach(simulation.control::set);
        double[] place = simulation.positions[24];
        Diagnosed found = Diagnosed.of(Suite.lengthened(simulation.network(), 0.034)
                .edit()
                .point(NetworkPoint.named("P25").withPosition(Status.FIXED, place[0] + 10, place[1]))
                .build());
        assertEquals(List.of("fixed-point-suspect", "prism-constant"), found.codes());
        assertArrayEquals(new double[] {-10, 0}, found.sizes("value"), 0.015);
    }

    /** A free network tells a constant only roughly, and the rest of it stretches the network. */
    @Test
    void theDoubtAboutAConstantIsNoScaleInTheDatum() {
        for (int seed = 1; seed <= 8; seed++) {
            Simulation simulation = new Simulation(Simulation.Kind.PLANE, 36, seed).free(true);
            NetworkEdit edit = Suite.lengthened(simulation.network(), 0.034).edit();
            IntStream.range(0, 36)
                    .forEach(point -> edit.point(NetworkPoint.named(Simulation.id(point))
                            .withPosition(
                                    Status.CONSTRAINED,
                                    simulation.positions[point][0],
                                    simulation.positions[point][1])));
            assertEquals(List.of("prism-constant"), Diagnosed.of(edit.build()).codes());
        }
    }

    /** Single errors alone would never have come to an end. */
    @Test
    void aScaleThatExplainsAllLeavesNoSearchUnfinished() {
        Diagnosed found = Diagnosed.of(scaled(new Simulation(Simulation.Kind.PLANE, 25, 3).network()));
        assertEquals(List.of("distance-scale"), found.codes());
        assertFalse(Suite.findings(found.result(), "diagnosis")
                .statements()
                .toString()
                .contains("Only the worst"));
    }
}
