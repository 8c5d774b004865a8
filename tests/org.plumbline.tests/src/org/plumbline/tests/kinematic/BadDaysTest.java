package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testkit.internal.Campaigns.MM;
import static org.plumbline.tests.kinematic.LongSeriesTest.gnss;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.tests.Suite;

/** Epochs at which a long series is away, and comes back. */
class BadDaysTest {
    @Test
    void badDaysLeaveTheFitButNotTheDisplacements() {
        Stations stations = gnss(2, 600, 7)
                .away(0, 3, 1, 5)
                .away(0, 200, 8, 0, 0, 80 * MM)
                .step(1, 300, 20 * MM)
                .away(1, 592, 2, 0, 60 * MM);
        stations.lost = 0;
        Outcome outcome = Outcome.of(stations.network(), "robust", "limit=0.06");
        assertEquals(Set.of("G01"), outcome.flagged("moving"));
        assertEquals(
                IntStream.concat(IntStream.rangeClosed(10, 12), IntStream.rangeClosed(601, 624))
                        .boxed()
                        .toList(),
                Suite.rejected(outcome.result()).stream().sorted().toList());
        assertTrue(
                outcome.messages("bad-days").contains("from 2012-07-19 to 2012-07-26"), outcome.messages("bad-days"));
        double[] heights = outcome.series("G00", "dz");
        assertEquals(600, heights.length);
        assertEquals(80 * MM, heights[203], 20 * MM);
        assertEquals(5, outcome.series("G00", "dx")[3], 10 * MM);
        outcome.assertSays("G00 at 5.00 m on 2012-01-04");
        assertEquals(20 * MM, outcome.term("G01", "step", "x"), 4 * MM);
    }

    @Test
    void withoutRobustAnExcursionIsNamedAndStays() {
        Stations stations = gnss(2, 300, 8).away(0, 100, 1, 40 * MM).away(1, 150, 6, 40 * MM);
        stations.lost = 0;
        Outcome outcome = Outcome.of(stations.network());
        assertTrue(outcome.messages("excursions").contains("on 2012-04-10"), outcome.messages("excursions"));
        assertTrue(outcome.flagged("moving").contains("G01"));
        assertEquals("", outcome.messages("bad-days"));
    }

    @Test
    void anEarlyStepIsNoRunOfBadDays() {
        Outcome outcome =
                Outcome.of(new Stations(2, 150, 1).step(0, 10, 50 * MM).network(), "robust", "limit=0.02");
        assertEquals(Set.of(), Suite.rejected(outcome.result()));
        assertEquals(Set.of("G00"), outcome.flagged("moving"));
        assertEquals(Set.of("G00"), outcome.flagged("overLimit"));
    }

    @Test
    void aLateSpikeThatHasComeBackNeitherMovesNorHidesTheAlarm() {
        Stations stations = new Stations(2, 150, 2)
                .away(0, 144, 1, 50 * MM)
                .away(1, 144, 1, 50 * MM)
                .step(1, 149, 12 * MM);
        stations.lost = 0;
        Outcome outcome = Outcome.of(stations.network(), "robust");
        assertEquals(6, Suite.rejected(outcome.result()).size());
        assertEquals(Set.of("G01"), outcome.flagged("moving"));
        assertEquals(Set.of("G01"), outcome.flagged("alarm"));
    }

    @Test
    void aFastSmoothMovementHasNoBadDays() {
        Stations stations = new Stations(1, 400, 9).move(0, day -> Math.pow(day / 400.0, 3), 5);
        Outcome outcome = Outcome.of(stations.network(), "robust");
        assertEquals(Set.of(), Suite.rejected(outcome.result()));
        assertEquals(Set.of("G00"), outcome.flagged("moving"));
    }
}
