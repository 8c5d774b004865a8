package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testkit.internal.Campaigns.MM;

import java.util.List;
import java.util.Random;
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

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSwellingOfSeveralPillarsIsNoWander(int seed) {
        Campaigns site = Campaigns.dam(seed)
                .regular(24, 4 / 23.0)
                .move(List.of("R1", "R3", "R6"), time -> Math.pow(Math.sin(Math.PI * (time - 2024) / 4), 2), 10 * MM);
        Outcome outcome = Outcome.of(site);
        assertFalse(outcome.flagged("moving").isEmpty());
        assertEquals(0, outcome.figure("wander"));
        outcome.assertSays("The points that seem stable change too smoothly for noise");
    }

    @Test
    void withoutWanderNothingChanges() {
        Campaigns site = Campaigns.dam(5).irregular(24, 6).move(CREST, time -> time - 2015, -3 * MM);
        Outcome outcome = Outcome.ofAll(site);
        assertArrayEquals(
                Suite.column(Outcome.ofAll(site, "noise=white").table("points"), "svx"),
                Suite.column(outcome.table("points"), "svx"));
        assertEquals(0, Suite.cell(outcome.table("noise"), "C5", "significant"));
        outcome.assertSays(
                "The marks that stay in place show no significant wander, so the epochs are taken as independent.");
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
    @CsvSource({
        "12, 12, step",
        "7, 9, step",
        "12, 24, decay",
        "7, 12, decay",
        "12, 24, swelling",
        "12, 24, slide",
        "12, 9, slide"
    })
    void manyMoversDoNotPassForNoise(int movers, int epochs, String course) {
        Stations stations = new Stations(12, epochs, 8);
        stations.lost = 0;
        for (int station = 0; station < movers; station++) {
            stations.move(
                    station,
                    day -> switch (course) {
                        case "step" -> 2 * day >= epochs ? 1 : 0;
                        case "decay" -> -Math.expm1(-6.0 * day / epochs);
                        case "slide" -> 1 / (1 + Math.exp(10 - 20.0 * day / (epochs - 1)));
                        default -> Math.pow((double) day / epochs, 3);
                    },
                    (20 + station) * MM);
        }
        assertEquals(
                IntStream.range(0, movers).mapToObj(Stations::name).collect(Collectors.toSet()),
                Outcome.of(stations.network()).flagged("moving"));
    }

    @ParameterizedTest
    @CsvSource({
        "12, 9, true",
        "9, 2, true",
        "9, 3, true",
        "9, 2, false",
        "9, 3, false",
        "24, 0, false",
        "24, 1, false",
        "24, 2, false"
    })
    void threePillarsThatSettleOrSlideDoNotPassForNoise(int epochs, int seed, boolean settling) {
        List<String> pillars = List.of("R2", "R4", "R6");
        Campaigns site = Campaigns.dam(seed)
                .irregular(epochs, 6)
                .move(pillars, time -> settling ? -Math.expm1(2015 - time) : Math.pow((time - 2015) / 6, 3), 4 * MM);
        assertEquals(Set.copyOf(pillars), Outcome.ofAll(site).flagged("moving"));
    }

    /** In so few epochs, a walk of all pillars would often look the same. */
    @Test
    void aSettlementThatCannotBeToldFromWanderIsNamed() {
        Outcome outcome = Outcome.ofAll(Campaigns.dam(13)
                .irregular(9, 6)
                .move(List.of("R2", "R4", "R6"), time -> -Math.expm1(2015 - time), 4 * MM));
        assertTrue(outcome.messages("wander-or-motion")
                .contains("R2, R4, R6 have moved while R1, R3, R5, R7 stand still"));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 18, 24, 27})
    void aFewPillarsThatAreQuietByChanceDoNotOverruleTheWander(int seed) {
        assertEquals(
                Set.of(),
                Outcome.ofAll(Campaigns.dam(seed).irregular(30, 4).walk(MM)).flagged("moving"));
    }

    @Test
    void theSeasonsThatTheUserNamesAreNoNoise() {
        Stations stations = new Stations(16, 4 * 365, 3).creep(0, 6 * MM).creep(1, 6 * MM);
        stations.observed = day -> day % 30 == 0;
        IntStream.range(0, stations.count())
                .forEach(station -> stations.move(station, day -> Math.sin(2 * Math.PI * Stations.time(day)), 4 * MM));
        Outcome outcome = Outcome.of(stations.network(), "terms=annual");
        assertTrue(outcome.flagged("moving").containsAll(Set.of("G00", "G01")));
        assertEquals(0, Suite.cell(outcome.table("noise"), "G00", "significant"));
        assertEquals(6 * MM, outcome.cell("G00", "vx"), 0.6 * MM);
    }

    /** The wander of the pillars shifts all members alike, and would otherwise seem to average out. Minus the logarithm of a true p-value has the mean 1. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStillGroupDoesNotMoveWithItsDatum(boolean walking) {
        double sum = 0;
        int runs = 6;
        for (int seed = 0; seed < runs; seed++) {
            Campaigns site = Campaigns.dam(seed).irregular(16, 4).walk(walking ? MM : 0);
            site.centring = walking ? 0 : MM;
            sum += -Math.log(Suite.cell(
                    Outcome.of(site, "group=C1,C2,C3,C4,C5,C6,C7,C8,C9").table("tests"), "group", "pValue"));
        }
        assertEquals(1, sum / runs, 0.95);
    }

    @Test
    void aGroupThatMovesShowsThroughTheWanderOfItsDatum() {
        Campaigns site = Campaigns.dam(0).irregular(16, 4).walk(MM).move(CREST, time -> time - 2015, 2.5 * MM);
        assertEquals(1, Suite.cell(Outcome.of(site, "group=C4,C5,C6").table("tests"), "group", "significant"));
    }

    @Test
    void aBreakAtTheBenchmarksDoesNotTouchTheTestOfAGroup() {
        Campaigns site = Campaigns.levelling(4, 4, 1).irregular(24, 4).walk(MM);
        String group = "group=P1,P2,P3,P4";
        assertEquals(
                Suite.cell(Outcome.of(site, group).table("tests"), "group", "pValue"),
                Suite.cell(Outcome.of(site, group, "breaks=R1@2015.5,R2@2015.5").table("tests"), "group", "pValue"),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void breaksDoNotTakeTheWalkOutOfTheNoise(int seed) {
        Campaigns site = Campaigns.levelling(4, 8, seed).irregular(24, 4).walk(MM);
        assertEquals(
                Suite.cell(Outcome.of(site).table("noise"), "P1", "walk"),
                Suite.cell(Outcome.of(site, "breaks=2016,2017,2018").table("noise"), "P1", "walk"),
                1e-9);
    }

    /** Over seven years, the furthest of them strays more than four times as far as successive days scatter. */
    @Test
    void stationsThatEachWalkTheirOwnWayShareNoMovement() {
        Stations stations = summers(1);
        stations.flicker = 0;
        stations.walk = 2.5 * MM;
        assertEquals(Set.of(), Outcome.of(stations.network()).flagged("moving"));
    }

    /** Centring acts in plan, and no size of it explains the heights. */
    @Test
    void marksThatWanderInHeightAloneHaveNoCentring() {
        Campaigns site = Campaigns.slope(2, 1).irregular(24, 4);
        site.repeats = reading -> 2;
        Random random = new Random(1);
        for (String name : site.points.keySet()) {
            site.move(
                    List.of(name),
                    time -> Math.sin(time * (1 + name.hashCode() % 7)),
                    0,
                    0,
                    20 * MM * random.nextGaussian());
        }
        assertEquals(0, Outcome.of(site, "scale=known").figure("centring"));
    }

    @Test
    void besideASoleBenchmarkTheUserCanSayThatTheMarksWander() {
        Campaigns site = Campaigns.levelling(1, 8, 1).irregular(30, 4).walk(0.5 * MM);
        Outcome.of(site).assertSays("With kinematic.noise=coloured, the other points may tell the noise.");
        double deviation = IntStream.range(0, 6)
                .mapToObj(
                        seed -> Campaigns.levelling(1, 8, seed).irregular(30, 4).walk(0.5 * MM))
                .mapToDouble(other -> Outcome.of(other, "noise=coloured").cell("P1", "svz"))
                .average()
                .orElseThrow();
        // Two marks that each walk by 0.5 mm drift apart by 0.35 mm a year over four years.
        assertEquals(0.35 * MM, deviation, 0.05 * MM);
    }

    @Test
    void aSoleBenchmarkBorrowsTheNoiseOfThePointsThatSeemStill() {
        Outcome outcome = Outcome.of(Campaigns.levelling(1, 5, 10).irregular(12, 3));
        assertEquals(1, Suite.cell(outcome.table("noise"), "P1", "pooled"));
    }
}
