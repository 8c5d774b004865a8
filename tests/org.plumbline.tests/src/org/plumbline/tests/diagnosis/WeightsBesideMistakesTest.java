package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.Jobs;
import org.plumbline.tests.Suite;

/** Neither rejections nor estimated weights may take a named mistake up. */
class WeightsBesideMistakesTest {
    private static double[] ratios(Result result) {
        return Suite.column(Suite.table(result, "vce", "components"), "ratio");
    }

    private static void assertWeightsAsSimulated(Result result) {
        Table components = Suite.table(result, "vce", "components");
        for (int row = 0; row < components.rowCount(); row++) {
            assertEquals(
                    1,
                    components.column("ratio").number(row),
                    3.5 * Math.min(0.2, components.column("ratioStdev").number(row)),
                    components.column("name").text(row));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "DATUM_POINT|DEGREES|FEET|SENSE", mode = EnumSource.Mode.MATCH_NONE)
    void theEstimatedWeightsAreThoseOfTheNoise(Mishap mishap) {
        Network network = mishap.plant(3, 15, false).network();
        assertWeightsAsSimulated(Suite.adjust(network, "vce"));
        assertWeightsAsSimulated(Suite.adjust(network, "robust", "vce"));
    }

    @Test
    void theyAreThoseOfAnAdjustmentWithTheMistakeAsAnUnknown() throws IOException {
        String text = Suite.text(Suite.lengthened(new Simulation(Simulation.Kind.PLANE, 20, 2).network(), 0.03));
        double[] expected = Jobs.adjust(text, "--with", "vce", "--constant=estimate")
                .at("/findings/vce/components")
                .findValues("ratio")
                .stream()
                .mapToDouble(ratio -> ratio.asDouble())
                .toArray();
        Result result =
                Suite.adjust(Suite.lengthened(new Simulation(Simulation.Kind.PLANE, 20, 2).network(), 0.03), "vce");
        assertArrayEquals(expected, ratios(result), 2e-3);
        assertTrue(result.adjustment().statements().toString().contains("The model does not fit"));
    }

    @Test
    void anUnrelatedGrossErrorIsRejectedAndNoSymptom() {
        Network sound = new Simulation(Simulation.Kind.PLANE, 20, 2).network();
        int distance = IntStream.range(30, 60)
                .filter(index -> sound.observation(index).kind().isDistance())
                .findFirst()
                .orElseThrow();
        Network network = Suite.spoilt(Suite.lengthened(sound, 0.05), Map.of(distance, 0.03));
        assertEquals(Set.of(distance + 1), Suite.rejected(Suite.adjust(network, "robust")));
        assertEquals(Set.of(distance + 1), Suite.rejected(Suite.adjust(network, "robust", "vce")));
    }

    /** Its longer sights miss their tolerance, and bend the first solution by metres. */
    @Test
    void aHugeMistakeHidesNoGrossError() {
        Network sound = new Simulation(Simulation.Kind.SPATIAL, 25, 2).network();
        int distance = IntStream.range(60, 90)
                .filter(index -> sound.observation(index).kind().isDistance())
                .findFirst()
                .orElseThrow();
        Network network = Suite.spoilt(
                sound.edit()
                        .observations((index, old) -> old.kind() == Kind.ZENITH_ANGLE
                                ? old.withReading(old.kind(), old.value() + 0.008)
                                : old)
                        .build(),
                Map.of(distance, 0.05));
        Result result = Suite.adjust(network, "robust", "vce");
        assertFalse(Suite.messages(result, "index-error").isEmpty());
        assertEquals(
                Suite.rejected(Suite.adjust(Suite.spoilt(sound, Map.of(distance, 0.05)), "robust", "vce")),
                Suite.rejected(result));
        assertWeightsAsSimulated(result);
    }

    /** Rejections could take it out, but they would fall on the directions too. */
    @Test
    void aConstantInAThirdOfTheDistancesIsNotLeftToRejection() {
        Network sound = new Simulation(Simulation.Kind.PLANE, 60, 2).network();
        Network network = sound.edit()
                .observations((index, old) -> old.kind().isDistance() && 3 * index > 2 * sound.observationCount()
                        ? old.withReading(old.kind(), old.value() + 0.034).withNames("b", "")
                        : old)
                .build();
        assertEquals(Suite.rejected(Suite.adjust(sound, "robust")), Suite.rejected(Suite.adjust(network, "robust")));
    }

    /** With the misfit left in, no test of motion would have any power. */
    @Test
    void aMistakeHidesNoMovement() {
        Simulation simulation =
                new Simulation(Simulation.Kind.PLANE, 16, 2).epochs(4).moving(1, 0.02);
        Result result = Suite.adjust(Suite.lengthened(simulation.network(), 0.04), "kinematic", "robust", "vce");
        assertEquals(simulation.movingIds(), Suite.moving(result));
        assertTrue(Suite.messages(result, "prism-constant").contains("It may pass for a movement, or hide one"));
    }

    @Test
    void aCauseThatExplainsTooLittleSaysSo() throws IOException {
        String verdict = Jobs.adjust(
                        Suite.text(Suite.lengthened(new Simulation(Simulation.Kind.PLANE, 20, 2).network(), 0.8)))
                .at("/findings/diagnosis/verdict")
                .toString();
        assertTrue(verdict.contains("It is not all: without it the residuals would still be"), verdict);
    }

    @Test
    void theFewLinesToAWrongBenchmarkAreStillRejected() {
        Mishap.Spoilt spoilt = Mishap.BENCHMARK.plant(3, 30, false);
        Result result = Suite.adjust(spoilt.network(), "robust", "vce");
        assertEquals(
                IntStream.range(0, spoilt.network().observationCount())
                        .filter(index -> Set.of(
                                        spoilt.network().observation(index).from(),
                                        spoilt.network().observation(index).to())
                                .contains(spoilt.culprit()))
                        .mapToObj(index -> index + 1)
                        .collect(Collectors.toSet()),
                Suite.rejected(result));
        assertTrue(Suite.messages(result, "fixed-point-suspect").contains("it moves no point"));
    }

    /** In the last two networks the rejections would fall on sound sights, and leave the points 4 to 7 cm from the truth. */
    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "3, false", "4, false"})
    void rejectionsStandOnlyIfTheyTakeAWrongFixedPointAway(int seed, boolean stand) {
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 80, seed);
        Result result =
                Suite.adjust(Mishap.FIXED_POSITION.plant(simulation, 15, false).network(), "robust");
        Table points = result.adjustment().table("points").orElseThrow();
        double worst = IntStream.range(0, simulation.positions.length)
                .filter(point -> !simulation.control.get(point))
                .mapToDouble(point -> Math.hypot(
                        Suite.cell(points, Simulation.id(point), "x") - simulation.positions[point][0],
                        Suite.cell(points, Simulation.id(point), "y") - simulation.positions[point][1]))
                .max()
                .orElseThrow();
        assertEquals(stand, worst < 0.008);
        assertEquals(stand, !Suite.rejected(result).isEmpty());
    }

    /** The sights from the station and those to it disagree, and nothing tells which are right. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theSoundSideOfATieIsNotRejected(int seed) {
        for (Mishap mishap : List.of(Mishap.INSTRUMENT_HEIGHT, Mishap.TARGET_HEIGHT)) {
            Mishap.Spoilt spoilt = mishap.plant(seed, 20, false);
            Set<Integer> rejected = new HashSet<>(Suite.rejected(Suite.adjust(spoilt.network(), "robust")));
            Network sound = mishap.simulation(seed).network();
            rejected.removeAll(Suite.rejected(Suite.adjust(sound, "robust")));
            rejected.removeIf(number -> sound.observation(number - 1).value()
                    != spoilt.network().observation(number - 1).value());
            assertEquals(Set.of(), rejected, mishap.title);
        }
    }

    /** The readings are ten times better than stated, so the constant shows only once their weights are known. */
    @Test
    void aMistakeThatShowsOnlyWithTheEstimatedWeightsIsTakenOutOfThem() {
        Network sound = new Simulation(Simulation.Kind.PLANE, 20, 2)
                .varianceFactor("distance", 0.01)
                .varianceFactor("direction", 0.01)
                .network();
        Network network = Suite.lengthened(sound, 0.0006);
        assertTrue(Diagnosed.of(network).accounts().isEmpty());
        Diagnosed found = Diagnosed.of(network, "vce");
        assertTrue(found.accounts().get(0).startsWith("prism-constant"));
        assertArrayEquals(ratios(Suite.adjust(sound, "vce")), ratios(found.result()), 0.004);
    }

    /** The error stays below the tolerance, so nothing is left out. */
    @Test
    void aReversedLineIsNotTakenUpEither() {
        ReversedRise rise = ReversedRise.among(25, 2);
        Result result = Suite.adjust(rise.spoilt(), "vce");
        assertFalse(Suite.messages(result, "reversed-line").isEmpty());
        assertEquals("", Suite.messages(result, "tol-abs"));
        assertArrayEquals(ratios(Suite.adjust(rise.sound(), "vce")), ratios(result), 0.05);
    }
}
