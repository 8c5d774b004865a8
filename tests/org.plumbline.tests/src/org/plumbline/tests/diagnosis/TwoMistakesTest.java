package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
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

    /** The best account of each mistake. */
    private static List<String> codes(Diagnosed found) {
        Table causes = Suite.table(found.result(), "diagnosis", "causes");
        return IntStream.range(0, causes.rowCount())
                .filter(row -> causes.column("rank").number(row) == 1)
                .mapToObj(causes.column("code")::text)
                .toList();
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
        assertEquals(List.of(mishap.code, "distance-scale"), codes(found));
        assertLastSize(SCALE, found);
    }

    @ParameterizedTest
    @CsvSource({"REVERSED_RISE, 36", "REVERSED_RISE, 1600"})
    void aChangeIsNamedBesideAWrongBenchmark(Mishap mishap, int points) {
        Network network = mishap.plant(new Simulation(Simulation.Kind.LEVELLING, points, 3), 8, false)
                .network();
        NetworkPoint benchmark = network.points().stream()
                .filter(point -> point.height() == Status.FIXED)
                .findFirst()
                .orElseThrow();
        Diagnosed found = Diagnosed.of(network.edit()
                .point(benchmark.withHeight(Status.FIXED, benchmark.z() + 0.2))
                .build());
        assertEquals(List.of(mishap.code, "fixed-point-suspect"), codes(found));
        assertLastSize(-0.2, found);
    }

    /** Single errors alone would never have come to an end. */
    @Test
    void aScaleThatExplainsAllLeavesNoSearchUnfinished() {
        Diagnosed found = Diagnosed.of(scaled(new Simulation(Simulation.Kind.PLANE, 25, 3).network()));
        assertEquals(List.of("distance-scale"), codes(found));
        assertFalse(Suite.findings(found.result(), "diagnosis")
                .statements()
                .toString()
                .contains("Only the worst"));
    }
}
