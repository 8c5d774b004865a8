package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testkit.internal.Campaigns.MM;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.tests.Suite;

/** Short series, which share the noise of the stable points. */
class PooledNoiseTest {
    private static final List<String> CREST = List.of("C4", "C5", "C6");

    private static Campaigns wandering(int seed) {
        return Campaigns.dam(seed).irregular(24, 6).wander(0.5 * MM, 0.8);
    }

    private static Stations summers(int seed) {
        Stations stations = new Stations(16, 7 * 365 + 5, seed);
        stations.flicker = 4 * MM;
        stations.walk = 1.5 * MM;
        stations.observed = day -> day % 365 < 5;
        return stations;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onlyTheCrestMovesAmongWanderingMarks(int seed) {
        Campaigns site = wandering(seed).move(CREST, time -> time - 2015, -3 * MM);
        Outcome outcome = Outcome.ofAll(site);
        assertEquals(Set.copyOf(CREST), outcome.flagged("moving"));
        assertEquals(1, Suite.cell(outcome.table("noise"), "C1", "pooled"));
        assertEquals(0.5 * MM, outcome.figure("wander"), 0.25 * MM);
        assertTrue(Outcome.ofAll(site, "noise=white").flagged("moving").size() > CREST.size());
    }

    @Test
    void stepsAndAlarmsShowThroughTheWander() {
        Campaigns site = wandering(4)
                .step(List.of("C2"), 11, 6 * MM)
                .step(List.of("C5"), -1, 6 * MM)
                .move(List.of("C8"), time -> Math.sin(2 * Math.PI * time), 6 * MM);
        Outcome outcome = Outcome.ofAll(site, "terms=step");
        assertEquals(Set.of("C2", "C5", "C8"), outcome.flagged("moving"));
        assertEquals(Set.of("C5"), outcome.flagged("alarm"));
        assertEquals(6 * MM, outcome.term("C2", "step", "x"), 2 * MM);
        // No course describes the seasons, so that point has a noise of its own.
        assertEquals(0, Suite.cell(outcome.table("noise"), "C8", "pooled"));
        assertTrue(outcome.cell("C8", "svx") > 2 * outcome.cell("C7", "svx"));
        assertTrue(outcome.messages("not-linear").contains("C8"));
    }

    @Test
    void withoutWanderNothingChanges() {
        Campaigns site = Campaigns.dam(5).irregular(24, 6).move(CREST, time -> time - 2015, -3 * MM);
        Outcome outcome = Outcome.ofAll(site);
        assertArrayEquals(
                Suite.column(Outcome.ofAll(site, "noise=white").table("points"), "svx"),
                Suite.column(outcome.table("points"), "svx"));
        assertEquals(0, Suite.cell(outcome.table("noise"), "C5", "significant"));
        outcome.assertSays("The marks show no significant wander, so the epochs are taken as independent.");
        assertEquals(1, outcome.figure("inflation"));
        assertTrue(Outcome.ofAll(site, "noise=coloured").figure("inflation") > 1);
    }

    @Test
    void tooFewEpochsAreSaidToBe() {
        Outcome outcome = Outcome.of(Campaigns.dam(6).irregular(7, 3));
        outcome.assertSays("There are too few epochs to tell whether the marks wander");
        assertEquals(0, outcome.table("noise").rowCount());
    }

    /** On one plate no station is stable, and their noise must be found all the same. */
    @Test
    void stationsThatAllMoveHaveHonestRates() {
        Stations stations = summers(7);
        IntStream.range(0, stations.count()).forEach(station -> stations.creep(station, 15 * MM, 20 * MM));
        Outcome outcome = Outcome.of(stations.network());
        assertEquals(stations.count(), outcome.flagged("moving").size());
        double[] rates = Suite.column(outcome.table("points"), "vx");
        double[] deviations = Suite.column(outcome.table("points"), "svx");
        double squares = IntStream.range(0, rates.length)
                .mapToDouble(i -> Math.pow((rates[i] - 15 * MM) / deviations[i], 2))
                .average()
                .orElseThrow();
        assertEquals(1, Math.sqrt(squares), 0.5);
    }

    /** A movement that most candidates share would be the noise of the pool. */
    @ParameterizedTest
    @CsvSource({"12, 12, step", "7, 9, step", "12, 24, decay", "7, 12, decay", "12, 24, swelling"})
    void manyMoversDoNotPassForNoise(int movers, int epochs, String course) {
        Stations stations = new Stations(12, epochs, 8);
        stations.lost = 0;
        for (int station = 0; station < movers; station++) {
            stations.move(
                    station,
                    day -> switch (course) {
                        case "step" -> 2 * day >= epochs ? 1 : 0;
                        case "decay" -> -Math.expm1(-6.0 * day / epochs);
                        default -> Math.pow((double) day / epochs, 3);
                    },
                    (20 + station) * MM);
        }
        assertEquals(
                IntStream.range(0, movers).mapToObj(Stations::name).collect(Collectors.toSet()),
                Outcome.of(stations.network()).flagged("moving"));
    }

    @ParameterizedTest
    @CsvSource({"12, 9, true", "9, 2, true", "9, 3, true", "24, 0, false", "24, 1, false", "24, 2, false"})
    void threePillarsThatSettleOrSlideDoNotPassForNoise(int epochs, int seed, boolean settling) {
        List<String> pillars = List.of("R2", "R4", "R6");
        Campaigns site = Campaigns.dam(seed)
                .irregular(epochs, 6)
                .move(pillars, time -> settling ? -Math.expm1(2015 - time) : Math.pow((time - 2015) / 6, 3), 4 * MM);
        assertEquals(Set.copyOf(pillars), Outcome.ofAll(site).flagged("moving"));
    }

    @Test
    void aSoleBenchmarkBorrowsTheNoiseOfThePointsThatSeemStill() {
        Outcome outcome = Outcome.of(Campaigns.levelling(1, 5, 10).irregular(12, 3));
        assertEquals(1, Suite.cell(outcome.table("noise"), "P1", "pooled"));
    }
}
