package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkEdit;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.tests.Suite;

/** D1 and D3: which points are held, which readings go, and where the weights come from. */
class StableSetTest {
    private static final double MM = Campaigns.MM;
    private static final List<String> CREST =
            IntStream.rangeClosed(1, 9).mapToObj(k -> "C" + k).toList();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aLastStepLeadsTheVerdictAndCostsNoReading(long seed) {
        Outcome outcome =
                Outcome.ofAll(Campaigns.dam(seed).irregular(8, 4).step(List.of("C5"), -1, -20 * MM), "alpha=0.005");
        assertEquals(Set.of("C5"), outcome.flagged("moving"));
        assertEquals(Set.of("C5"), outcome.flagged("alarm"));
        assertEquals(-20 * MM, outcome.series("C5", "dx")[7], 2.5 * MM);
        assertTrue(outcome.verdict().startsWith("Alarm: "), outcome.verdict());
        assertTrue(Suite.rejected(outcome.result()).size() <= 1);
    }

    @Test
    void aDamThatSlidesAsAWholeDoesNotOutvoteItsPillars() {
        Campaigns site = Campaigns.dam(4).irregular(6, 5).move(CREST, time -> time - 2015, -3 * MM);
        Outcome outcome = Outcome.ofAll(site);
        assertEquals(Set.copyOf(CREST), outcome.flagged("moving"));
        assertEquals("", outcome.messages("rigid-group"));
        Network undecided = Suite.edited(
                        site.network(),
                        point -> point.withPosition(Status.CONSTRAINED, point.x(), point.y()),
                        (i, reading) -> reading)
                .build();
        assertTrue(Suite.messages(Suite.adjust(undecided, "kinematic"), "rigid-group")
                .contains("either group may be the stable one"));
    }

    @Test
    void ofTwoBenchmarksTheOneIsBlamedThatMovesFewerPoints() {
        for (String culprit : List.of("R1", "R2")) {
            Outcome outcome =
                    Outcome.of(Campaigns.levelling(2, 4, 5).regular(4, 1).step(List.of(culprit), 2, 0, 0, -8 * MM));
            assertEquals(Set.of(culprit), outcome.flagged("moving"));
            assertTrue(outcome.messages("references-ambiguous").contains(culprit + " is taken to have moved"));
        }
    }

    @Test
    void theLastTwoPillarsStayHeldAndAreBothInDoubt() {
        Outcome outcome =
                Outcome.of(Campaigns.dam(6).regular(4, 1).step(List.of("R1"), 2, 0, 15 * MM), "reference=R1,R2");
        assertTrue(outcome.flagged("moving").containsAll(Set.of("R1", "R2")));
        assertTrue(outcome.messages("datum-disagrees").contains("too few stable points"));
    }

    /** Their scatter would pass for a centring of some millimetres, or with one total station for the readings' own. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void severalReferencesThatMoveDoNotMaskEachOther(boolean oneStation) {
        Campaigns site = oneStation
                ? Campaigns.slope(3, 7).irregular(3, 1)
                : Campaigns.dam(7).irregular(12, 5);
        for (int k = 1; k <= 3; k++) {
            int phase = k;
            site.move(
                    List.of("R" + (2 * k)),
                    time -> Math.sin(9 * time + 2 * phase),
                    15 * MM * Math.cos(k),
                    15 * MM * Math.sin(k));
        }
        assertEquals(
                Set.of("R2", "R4", "R6"), Outcome.of(site, "vce", "alpha=0.01").flagged("moving"));
    }

    /** The lines to the benchmark have 10 mm, and those within the cluster 0.3 mm. */
    @Test
    void aPointThatLeavesItsNeighboursIsFoundFarFromTheBenchmark() {
        Campaigns site = Campaigns.levelling(1, 6, 8).regular(4, 1).step(List.of("P3"), 2, 0, 0, 2 * MM);
        Network network = Suite.edited(
                        site.network(),
                        point -> point,
                        (i, line) -> line.from().equals("R1")
                                ? Observation.of(line.kind(), line.from(), line.to(), line.value(), 10 * MM)
                                        .withTime(line.time())
                                : line)
                .build();
        Outcome outcome = new Outcome(Suite.adjust(network, "kinematic"));
        assertEquals(Set.of("P3"), outcome.flagged("moving"));
        assertEquals(2 * MM, outcome.series("P3", "dz")[3], 0.6 * MM);
        outcome.assertSays("The movement of P3 shows only against the other points");
    }

    /** A small error, a wrong prism and a reading from the other face, at a reference and at another prism. */
    @ParameterizedTest
    @CsvSource({
        "P2, SLOPE_DISTANCE, 0.03",
        "R3, SLOPE_DISTANCE, 0.03",
        "R3, DIRECTION, 0.3",
        "P2, DIRECTION, 3.14159",
        "R5, DIRECTION, 3.14159",
        "R5, SLOPE_DISTANCE, 60"
    })
    void aSpikeCostsOneReadingAndNoStablePoint(String target, Kind kind, double error) {
        Campaigns site = Campaigns.slope(3, 9).regular(15, 1 / 366.0);
        site.errors = reading -> reading.equals(new Campaigns.Reading(6, "S", target, kind)) ? error : 0;
        Outcome outcome = Outcome.ofAll(site, "alpha=0.005");
        assertEquals(Set.of(), outcome.flagged("moving"));
        Table rejections = outcome.table("rejections");
        assertEquals(
                kind.label() + " S to " + target,
                rejections.column("observation").text(0));
        assertEquals(1, Suite.rejected(outcome.result()).size());
        assertEquals(site.times[6], rejections.column("time").number(0));
        outcome.assertSays("taken for wrong readings: " + target + " by ");
    }

    @Test
    void aSpikeStaysInTheLastEpochAndWithoutRobust() {
        Campaigns site = Campaigns.slope(3, 10).regular(10, 1 / 366.0);
        site.errors = reading ->
                reading.to().equals("P1") && reading.kind() == Kind.SLOPE_DISTANCE && reading.epoch() == 9 ? 0.03 : 0;
        Outcome last = Outcome.ofAll(site, "alpha=0.005");
        assertEquals(Set.of("P1"), last.flagged("alarm"));
        assertEquals(Set.of(), Suite.rejected(last.result()));
        assertTrue(last.messages("motion-or-error").contains("s-distance S to P1"));
        site.errors = reading ->
                reading.to().equals("P1") && reading.kind() == Kind.SLOPE_DISTANCE && reading.epoch() == 4 ? 0.03 : 0;
        assertEquals(Set.of("P1"), Outcome.of(site, "alpha=0.005").flagged("moving"));
    }

    /** The prisms swing by ten times the noise, which is twice what was stated. */
    @Test
    void oneTotalStationTakesItsWeightsFromTheReferences() {
        Campaigns site = Campaigns.slope(6, 11)
                .irregular(40, 2)
                .move(List.of("P1", "P2", "P3"), time -> Math.sin(6.3 * time), 20 * MM, 0, 20 * MM);
        site.noise = 2;
        Outcome outcome = Outcome.ofAll(site, "alpha=0.01");
        assertEquals(Set.of("P1", "P2", "P3"), outcome.flagged("moving"));
        Table components = Suite.table(outcome.result(), "vce", "components");
        for (String kind : List.of("direction", "s-distance", "z-angle")) {
            assertEquals(4, Suite.cell(components, kind, "estimate"), 3 * Suite.cell(components, kind, "stdev"));
            assertTrue(Suite.cell(components, kind, "stdev") < 0.5);
        }
        assertFalse(outcome.result().adjustment().conditions().contains("misfit"));
    }

    /** The zenith angles alone give the heights, so no epoch checks them. The others keep what the epochs have given. */
    @Test
    void onlyAGroupWithoutRedundancyTakesItsWeightsFromTheReferences() {
        Campaigns site = Campaigns.slope(3, 12).regular(12, 0.1);
        Network once = site.network();
        NetworkBuilder twice = Suite.edited(once, point -> point, (i, reading) -> reading);
        SplittableRandom random = new SplittableRandom(1);
        double squares = 0;
        int pairs = 0;
        for (int i = 0; i < once.observationCount(); i++) {
            Observation first = once.observation(i);
            if (first.kind() == Kind.SLOPE_DISTANCE) {
                double gap = Math.sqrt(2) * random.nextGaussian();
                twice.add(Suite.valued(first, first.from(), first.to(), first.value() + gap * first.deviation())
                        .withTime(first.time()));
                squares += gap * gap / 2;
                pairs++;
            }
        }
        Table components = Suite.table(Suite.adjust(twice.build(), "kinematic", "vce"), "vce", "components");
        assertEquals(squares / pairs, Suite.cell(components, "s-distance", "estimate"), 1e-3);
        assertEquals(squares / pairs * Math.sqrt(2.0 / pairs), Suite.cell(components, "s-distance", "stdev"), 1e-3);
        assertEquals(1, Suite.cell(components, "z-angle", "estimate"), 3 * Suite.cell(components, "z-angle", "stdev"));
    }

    @Test
    void epochsThatShareNoBenchmarkGetNoValuesAndNeverZeros() {
        Campaigns site = Campaigns.levelling(4, 2, 13).regular(7, 1).step(List.of("P1", "P2"), 3, 0, 0, -9 * MM);
        site.repeats = reading -> Stream.of(reading.from(), reading.to())
                        .anyMatch(id -> id.matches(reading.epoch() < 3 ? "R[34]" : "R[12]"))
                ? 0
                : 1;
        Outcome outcome = Outcome.of(site);
        assertArrayEquals(Arrays.copyOfRange(site.times, 3, 7), outcome.series("P1", "time"));
        assertEquals(3, outcome.messages("series-incomplete").lines().count());
        outcome.assertSays("The first epoch gives no place for P1, P2");
        site.references = Status.FIXED;
        assertEquals(-9 * MM, Outcome.of(site).series("P1", "dz")[6], MM);
    }

    @Test
    void aLastEpochWithoutReferencesIsNoAllClear() {
        Campaigns site = Campaigns.levelling(3, 3, 14).regular(5, 1);
        site.repeats = reading -> reading.epoch() == 4 && reading.from().startsWith("R") ? 0 : 1;
        Outcome outcome = Outcome.of(site);
        assertEquals(4, outcome.series("P1", "dz").length);
        assertTrue(outcome.verdict().startsWith("The last epoch, 2028-01-01, is not tied"), outcome.verdict());
    }

    @Test
    void aPointThatIsSeenByOneDistanceStillRaisesItsAlarm() {
        Campaigns site = Campaigns.dam(15).regular(6, 1).step(List.of("C5"), -1, -10 * MM);
        site.repeats = reading -> reading.to().equals("C5")
                        && reading.epoch() > 0
                        && !(reading.from().equals("R4") && reading.kind() == Kind.DISTANCE)
                ? 0
                : 1;
        Outcome outcome = Outcome.ofAll(site, "alpha=0.01");
        assertEquals(Set.of("C5"), outcome.flagged("alarm"));
        assertEquals(Set.of("C5"), outcome.flagged("moving"));
        assertEquals(Double.NaN, outcome.cell("C5", "vx"));
        outcome.assertSays("Seen in some directions only");
    }

    @Test
    void aReferenceWithANewPrismStaysHeld() {
        Campaigns site = Campaigns.slope(2, 16).regular(12, 0.1).step(List.of("R2"), 5, 17 * MM, 4 * MM);
        Outcome outcome = Outcome.ofAll(site, "offsets=R2@2024.45", "alpha=0.01");
        assertEquals(Set.of(), outcome.flagged("moving"));
        assertEquals(17 * MM, outcome.term("R2", "offset", "x"), 3.5 * outcome.term("R2", "offset", "sx"));
        outcome.assertSays("measured against R1, R2, R3");
    }

    @Test
    void aStationThatJumpsIsTakenForAFreeOneUnlessItSlides() {
        Campaigns jumping =
                Campaigns.slope(2, 17).regular(6, 1).move(List.of("S"), time -> Math.sin(2.2 * time), 0.4, 0.3);
        Outcome free = Outcome.of(jumping, "alpha=0.01");
        assertEquals(Set.of(), free.flagged("moving"));
        assertEquals(Double.NaN, free.cell("S", "moving"));
        assertFalse(free.messages("free-station").isEmpty());
        assertEquals(
                Set.of("S"),
                Outcome.of(jumping, "alpha=0.01", "free-stations=none").flagged("moving"));
        Campaigns sliding =
                Campaigns.slope(2, 17).regular(6, 1).move(List.of("S"), time -> Math.pow(time - 2024, 1.5), 0.2);
        assertEquals(Set.of("S"), Outcome.of(sliding, "alpha=0.01").flagged("moving"));
    }

    /** Two shifts, a rise and a turn of the second epoch are no deformation. */
    @Test
    void freeStationsAreNoSteadyDeformation() {
        Network network = Campaigns.slope(6, 17)
                .regular(2, 1)
                .move(List.of("S"), time -> Math.sin(2.2 * time), 0.4, 0.3)
                .network();
        NetworkEdit fixed = network.edit();
        network.points().stream()
                .filter(point -> point.id().startsWith("R"))
                .forEach(point -> fixed.point(
                        point.withPosition(Status.FIXED, point.x(), point.y()).withHeight(Status.FIXED, point.z())));
        Table tests = Suite.table(Suite.adjust(fixed.build(), "kinematic.free-stations=S"), "kinematic", "tests");
        assertEquals(3 * (network.points().size() - 1) - 4, Suite.cell(tests, "global", "dof"));
        assertEquals(0, Suite.cell(tests, "global", "significant"));
    }
}
