package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.tests.Suite;

/** Where the data leave something unseen, no figure may pretend otherwise. */
class BlindSpotTest {
    private static final double MM = Campaigns.MM;
    private static final List<String> CREST =
            IntStream.rangeClosed(1, 9).mapToObj(k -> "C" + k).toList();

    private static Campaigns slopeWith(Set<String> references, long seed) {
        Campaigns site = Campaigns.slope(6, seed);
        Predicate<String> gone = name -> name.startsWith("R") && !references.contains(name);
        site.points.keySet().removeIf(gone);
        site.sights.removeIf(sight -> gone.test(sight.to()));
        return site;
    }

    @Test
    void anOffsetTakesNoMovementFromAnotherGap() {
        Campaigns site = Campaigns.dam(1)
                .regular(12, 0.25)
                .step(List.of("C5"), 9, 5 * MM)
                .step(List.of("C5"), -1, 30 * MM);
        site.noise = 0;
        Outcome outcome = Outcome.of(site, "scale=known", "offsets=C5@2026.2", "limit=0.025");
        assertEquals(0, outcome.series("C5", "dx")[10], 0.01 * MM);
        assertEquals(30 * MM, outcome.series("C5", "dx")[11], 0.01 * MM);
        assertEquals(Set.of("C5"), outcome.flagged("overLimit"));
    }

    /** The point creeps by 8 mm a year, also while it is not observed, and steps by 4 mm at the end. */
    @Test
    void aLastStepDoesNotPutTheCreepOfALongGapIntoTheOffset() {
        Campaigns site = Campaigns.dam(1)
                .regular(16, 0.25)
                .move(List.of("C5"), time -> time - 2024, 8 * MM)
                .step(List.of("C5"), 11, 50 * MM)
                .step(List.of("C5"), -1, 4 * MM);
        site.noise = 0;
        site.repeats = reading -> reading.epoch() > 4 && reading.epoch() < 11 && "C5".equals(reading.to()) ? 0 : 1;
        Outcome outcome = Outcome.of(site, "scale=known", "offsets=C5@2026.7", "limit=0.025");
        assertEquals((8 * 3.75 + 4) * MM, outcome.cell("C5", "displacement"), 0.01 * MM);
        assertEquals(Set.of("C5"), outcome.flagged("overLimit"));
        assertArrayEquals(outcome.series("C5", "dx"), outcome.series("C5", "cx"), 4 * MM);
    }

    @Test
    void anOffsetThatNoCourseCanTellFromMovementGetsAWarning() {
        Campaigns site = Campaigns.dam(1).regular(8, 0.1).move(List.of("C5"), time -> Math.sin(200 * time), 20 * MM);
        assertTrue(Outcome.of(site, "offsets=C5@2024.35")
                .messages("offset-by-jump")
                .contains("describes C5,"));
    }

    @Test
    void anOffsetBetweenTheOnlyTwoEpochsIsNoRate() {
        Outcome outcome =
                Outcome.of(Campaigns.dam(1).regular(2, 0.25).step(List.of("C5"), 1, 20 * MM), "offsets=C5@2024.1");
        assertEquals(Double.NaN, outcome.cell("C5", "moving"));
        assertEquals(Double.NaN, outcome.cell("C5", "vx"));
    }

    /** A step of 200 ppm halfway through four years has the slope of a line through it, and a rigid one has no strain. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 200e-6})
    void searchedTermsTakeNothingFromTheStrainOfAGroup(double strain) {
        Campaigns site = Campaigns.dam(1).regular(8, 0.5);
        site.noise = 0;
        CREST.forEach(
                id -> site.step(List.of(id), 4, 3 * MM, strain * (site.points.get(id)[1] - 1000)));
        Outcome outcome = Outcome.of(site, "scale=known", "terms=step", "group=" + String.join(",", CREST));
        // The times' centred sum over the second half is 4, and their sum of squares is 10.5.
        assertEquals(strain * 4 / 10.5, outcome.table("strain").column("eyy").number(0), 0.05e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"R1,R4", "R1,R4,R6"})
    void aReferenceThatMovesAmongFewDoesNotPassForNoise(String references) {
        for (int epochs = 2; epochs <= 4; epochs++) {
            Outcome outcome = Outcome.ofAll(slopeWith(Set.of(references.split(",")), epochs)
                    .regular(epochs, 0.25)
                    .step(List.of("R4"), -1, 20 * MM));
            assertTrue(
                    outcome.flagged("moving").contains("R4")
                            || !outcome.messages("scatter-or-motion").isEmpty(),
                    outcome.verdict());
        }
    }

    /** R4 moves along the line to R1, which changes their distance by all of it. */
    @Test
    void aPairOfReferencesThatDisagreeIsNotMeasuredByItsHeightsAlone() {
        Campaigns site = slopeWith(Set.of("R1", "R4"), 1).regular(8, 0.25);
        double[] line = DenseAlgebra.difference(site.points.get("R4"), site.points.get("R1"));
        double share = 30 * MM / Math.hypot(line[0], line[1]);
        site.step(List.of("R4"), 4, share * line[0], share * line[1]).noise = 0;
        Outcome outcome = Outcome.of(site, "scale=known", "limit=0.025");
        assertEquals(Double.NaN, outcome.cell("R4", "displacement"));
        assertTrue(outcome.verdict().contains("R4 at 30.0 mm or more"), outcome.verdict());
    }

    @Test
    void aPointThatHasJoinedTooLatelyForAnAlarmGetsAWarning() {
        Campaigns site = Campaigns.dam(2).regular(6, 0.25);
        site.repeats = reading -> reading.epoch() < 4 && "C5".equals(reading.to()) ? 0 : 1;
        Outcome outcome = Outcome.of(site);
        assertTrue(outcome.messages("alarm-skipped").contains("epochs of C5 cannot"));
        assertTrue(outcome.verdict().contains("count from a later one: C5."), outcome.verdict());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void heightsThatPauseAreDatedAndThenOverdue(int missed) {
        Network plan = Campaigns.dam(1).regular(8, 0.25).network();
        Network heights = Campaigns.levelling(2, 2, 1).regular(8 - missed, 0.25).network();
        NetworkBuilder both = Network.builder();
        for (Network part : List.of(plan, heights)) {
            part.points().forEach(both::point);
            for (int i = 0; i < part.observationCount(); i++) {
                if (i == 0 || part.setOf(i) != part.setOf(i - 1)) {
                    both.newSet();
                }
                both.add(part.observation(i));
            }
        }
        Outcome outcome = new Outcome(Suite.adjust(both.build(), "kinematic"));
        outcome.assertSays(missed == 1 ? "The heights were last measured on 2025-07-02," : "has no full value for");
        assertEquals(missed > 1, Double.isNaN(outcome.cell("P1", "alarm")));
    }

    /** Their one horizontal condition an epoch cannot tell directions from distances. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6, 20})
    void twoReferencePrismsGiveWeightsUnderWhichStillPointsRest(int epochs) {
        for (long seed = 1; seed <= 4; seed++) {
            Outcome outcome = Outcome.ofAll(slopeWith(Set.of("R1", "R3"), seed).regular(epochs, 0.25), "alpha=0.005");
            assertEquals(Set.of(), outcome.flagged("moving"), "seed " + seed);
        }
    }

    @Test
    void aPointThatTheLastEpochLacksIsNotCalledSafe() {
        Campaigns site = Campaigns.dam(2).regular(6, 0.25);
        site.repeats = reading -> reading.epoch() == 5 && "C5".equals(reading.to()) ? 0 : 1;
        Outcome outcome = Outcome.of(site, "limit=0.01", "alpha=0.005");
        assertTrue(outcome.verdict().startsWith("The last epoch"), outcome.verdict());
        assertTrue(outcome.messages("last-epoch-lacks").contains("does not place C5 in"));
        for (String column : List.of("alarm", "overLimit", "detectableStep")) {
            assertEquals(Double.NaN, outcome.cell("C5", column), column);
        }
    }

    /** The step lies along the one distance that is left, which therefore shows all of it. */
    @Test
    void aLastPlaceSeenInOneDirectionIsStillHeldAgainstTheLimit() {
        Campaigns site = Campaigns.dam(3).regular(6, 0.25);
        double[] sight = DenseAlgebra.difference(site.points.get("C5"), site.points.get("R1"));
        double share = 20 * MM / Math.hypot(sight[0], sight[1]);
        site.step(List.of("C5"), -1, share * sight[0], share * sight[1]).noise = 0;
        site.repeats = reading -> reading.epoch() < 5
                        || !"C5".equals(reading.to())
                        || ("R1".equals(reading.from()) && reading.kind() == Kind.DISTANCE)
                ? 1
                : 0;
        Outcome outcome = Outcome.of(site, "scale=known", "limit=0.01");
        assertEquals(Set.of("C5"), outcome.flagged("overLimit"));
        assertTrue(outcome.verdict().contains("C5 at 20.0 mm or more"), outcome.verdict());
        assertEquals(Double.NaN, outcome.cell("C5", "displacement"));
        assertEquals(Double.NaN, outcome.cell("C5", "lastSpeed"));
    }

    @Test
    void neighboursDoNotTieAnEpochThatThePillarsCannot() {
        Campaigns site = Campaigns.dam(4).regular(6, 0.25).step(CREST, -1, 30 * MM);
        site.repeats =
                reading -> reading.epoch() < 5 || ("R1".equals(reading.from()) && CREST.contains(reading.to())) ? 1 : 0;
        Outcome outcome = Outcome.of(site, "limit=0.01");
        for (String point : CREST) {
            assertEquals(5, outcome.series(point, "dx").length, point);
            assertEquals(Double.NaN, outcome.cell(point, "overLimit"), point);
        }
    }

    @Test
    void aLastStepThatRaisesNoAlarmIsBelowTheDetectableOne() {
        Campaigns site = Campaigns.dam(5)
                .regular(12, 0.25)
                .step(List.of("C3"), 6, 20 * MM)
                .step(List.of("C3"), -1, 10 * MM);
        Outcome outcome = Outcome.of(site);
        assertEquals(0, outcome.cell("C3", "alarm"));
        assertTrue(outcome.cell("C3", "detectableStep") > 10 * MM);
    }

    @Test
    void aCourseThatNoEpochHasTestedIsNotDescribed() {
        Outcome outcome =
                Outcome.of(Campaigns.dam(6).regular(4, 0.23).step(List.of("C5"), -1, 20 * MM), "terms=annual");
        assertTrue(outcome.verdict().contains("too few epochs to show its course"), outcome.verdict());
    }

    @Test
    void aScatterThatTwoPillarsCannotShowIsStatedFromTheOtherPoints() {
        Campaigns site = Campaigns.dam(9).regular(6, 0.5);
        site.centring = 0.5 * MM;
        Matcher stated = Pattern.compile("seem stable scatter by (\\S+) mm")
                .matcher(Outcome.of(site, "reference=R1,R4").verdict());
        assertTrue(stated.find());
        // The points that scatter most count as moving, so the rest give a lower bound.
        double scatter = Double.parseDouble(stated.group(1));
        assertTrue(scatter > 0.25 && scatter < 0.55, stated.group());
    }

    @Test
    void aWrongFixedHeightIsNoDeformation() {
        Campaigns site = Campaigns.levelling(4, 3, 7).regular(5, 1).move(List.of("R1"), time -> 1, 0, 0, 5 * MM);
        site.references = Status.FIXED;
        site.noise = 0;
        Outcome outcome = Outcome.of(site, "scale=known");
        assertEquals(0, outcome.table("tests").column("form").number(0), 1e-6);
    }

    /** R1 moves across the line to R2, so only its distance to R3 changes, and either could be to blame. */
    @Test
    void ofThreeReferencesTheChoiceIsInDoubtIfTwoWouldExplainIt() {
        Campaigns site = slopeWith(Set.of("R1", "R2", "R4"), 8).regular(6, 0.25);
        double[] line = DenseAlgebra.difference(site.points.get("R1"), site.points.get("R2"));
        double share = 30 * MM / Math.hypot(line[0], line[1]);
        Outcome outcome = Outcome.of(site.step(List.of("R1"), 3, -share * line[1], share * line[0]), "alpha=0.005");
        assertEquals(Set.of("R1"), outcome.flagged("moving"));
        assertTrue(outcome.messages("references-ambiguous").contains("R1 is taken to have moved"));
    }
}
