package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.testkit.internal.Campaigns.MM;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.tests.Suite;

/** Noise in time where the errors of the axes hang together. At 1.4 km, the distance has an eighth of the angles' error. */
class LongSightsTest {
    private static final double REACH = 1400;

    /** In metres, at that reach: 0.3 mgon. */
    private static final double ACROSS = REACH * 0.3 * Math.PI / 200e3;

    /** The angles are in degrees. */
    private static double[] sight(double bearing, double rise, double length) {
        double level = length * Math.cos(Math.toRadians(rise));
        return new double[] {
            level * Math.cos(Math.toRadians(bearing)),
            level * Math.sin(Math.toRadians(bearing)),
            length * Math.sin(Math.toRadians(rise))
        };
    }

    private static List<String> prisms(Campaigns site, int count, double[] offset) {
        List<String> names = IntStream.range(0, count).mapToObj(k -> "P" + k).toList();
        names.forEach(name -> site.prism(name, offset));
        return names;
    }

    private static double mean(Outcome outcome, List<String> prisms, String column) {
        return prisms.stream()
                .mapToDouble(name -> outcome.cell(name, column))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "45, 0", "0, 32", "45, 60", "200, -20"})
    void everySightIsAsSharpAsOneAlongAnAxis(double bearing, double rise) {
        Campaigns site = Campaigns.slope(0, 3).regular(110, 1 / 52.0);
        prisms(site, 4, sight(bearing, rise, REACH));
        double[] shift = sight(bearing, rise, 9 * MM);
        site.step(List.of("P0"), -1, shift)
                .step(List.of("P1"), 60, shift)
                .move(List.of("P2"), time -> -1.3 * Math.expm1(2 * (2024 - time)), shift);
        Outcome outcome = Outcome.of(site);
        assertEquals(Set.of("P0"), outcome.flagged("alarm"));
        assertEquals(Set.of("P0", "P1", "P2"), outcome.flagged("moving"));
        assertEquals(site.times[60], outcome.term("P1", "step", "time"), 1e-6);
        Table noise = outcome.table("noise");
        assertEquals(3 * site.points.size(), noise.rowCount());
        double[] unit = sight(bearing, rise, 1);
        double[] sideways = sight(bearing + 90, 0, ACROSS * Math.cos(Math.toRadians(rise)));
        double white = Math.hypot(0.8 * MM * unit[0], Math.hypot(sideways[0], sight(bearing, rise + 90, ACROSS)[0]));
        assertEquals(white, Suite.cell(noise, "P3", "white"), 0.25 * white);
    }

    @Test
    void aSteepSightIsAsSharpUnderTheNoiseOfAPool() {
        Campaigns site = Campaigns.slope(0, 2).regular(24, 1 / 12.0);
        prisms(site, 3, sight(30, 35, REACH));
        double[] shift = sight(30, 35, 12 * MM);
        Outcome outcome =
                Outcome.of(site.walk(2 * MM).step(List.of("P0"), -1, shift).step(List.of("P1"), 12, shift));
        assertEquals(1, Suite.cell(outcome.table("noise"), "P2", "significant"));
        assertEquals(Set.of("P0"), outcome.flagged("alarm"));
        assertEquals(Set.of("P0", "P1"), outcome.flagged("moving"));
    }

    @ParameterizedTest
    @CsvSource({"45, 0", "45, 32"})
    void aRateAlongTheSightFailsTheGlobalTestAndIsCalledSteady(double bearing, double rise) {
        Campaigns site = Campaigns.slope(0, 1).regular(120, 1 / 52.0);
        prisms(site, 1, sight(bearing, rise, REACH));
        site.walk(1.5 * MM).move(List.of("P0"), time -> time - 2024, sight(bearing, rise, 12 * MM));
        Outcome outcome = Outcome.of(site);
        outcome.assertSays("The joint adjustment takes the epochs as independent.");
        assertEquals(1, Suite.cell(outcome.table("tests"), "global", "significant"));
        outcome.assertSays(": steadily at ");
    }

    @ParameterizedTest
    @CsvSource({"110, 0, 32, ZENITH_ANGLE", "110, 45, 0, DIRECTION", "40, 0, 32, ZENITH_ANGLE"})
    void epochsThatLackAnAngleStillShowAMovementAlongTheSight(int epochs, double bearing, double rise, Kind lost) {
        Campaigns site = Campaigns.slope(0, 4).regular(epochs, 2.0 / epochs);
        prisms(site, 2, sight(bearing, rise, REACH));
        site.walk(MM)
                .step(List.of("P0"), 20, sight(bearing, rise, 25 * MM))
                .step(List.of("P0"), 23, sight(bearing, rise, -25 * MM));
        site.repeats = reading ->
                reading.to().startsWith("P") && reading.kind() == lost && reading.epoch() >= 20 && reading.epoch() < 23
                        ? 0
                        : 1;
        assertEquals(Set.of("P0"), Outcome.of(site, "noise=coloured").flagged("moving"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 50", "0, 32, 50", "40, 0, 50", "40, 32, 50", "0, 32, 49"})
    void aLostDistanceBesideAStepLeavesOneStepOfItsTrueSize(double bearing, double rise, int lost) {
        Campaigns site = Campaigns.slope(0, 5).regular(110, 1 / 52.0);
        prisms(site, 1, sight(bearing, rise, 300));
        site.step(List.of("P0"), 50, 20 * MM, 20 * MM, -20 * MM);
        site.repeats = reading ->
                "P0".equals(reading.to()) && reading.kind() == Kind.SLOPE_DISTANCE && reading.epoch() == lost ? 0 : 1;
        Outcome outcome = Outcome.of(site);
        assertEquals(1, outcome.table("terms").rowCount());
        assertEquals(20 * MM, outcome.term("P0", "step", "x"), 2 * MM);
        assertEquals("", outcome.messages("not-linear"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void distancesThatAreWorseThanStatedMoveNoPrism(int seed) {
        Campaigns site = Campaigns.slope(0, seed).regular(24, 1 / 12.0);
        IntStream.range(0, 16).forEach(k -> site.prism("P" + k, sight(37 * k, 32, 1000)));
        Random random = new Random(seed);
        site.errors = reading -> reading.kind() == Kind.SLOPE_DISTANCE ? 1.8 * MM * random.nextGaussian() : 0;
        assertEquals(Set.of(), Outcome.of(site, "noise=coloured").flagged("moving"));
    }

    @Test
    void theCourseOnASteepSightIsTheTrueOne() {
        Campaigns site = Campaigns.slope(0, 1).regular(104, 1 / 52.0);
        prisms(site, 1, sight(30, 35, REACH));
        site.move(List.of("P0"), time -> time - 2024, 20 * MM, -10 * MM, -30 * MM)
                .step(List.of("P0"), 50, 0, 0, 40 * MM);
        site.noise = 0;
        Outcome outcome = Outcome.of(site);
        double[] rate = Arrays.stream(new String[] {"vx", "vy", "vz"})
                .mapToDouble(column -> outcome.cell("P0", column))
                .toArray();
        assertArrayEquals(new double[] {20 * MM, -10 * MM, -30 * MM}, rate, 1e-6);
        assertEquals(40 * MM, outcome.term("P0", "step", "z"), 1e-6);
    }

    /** Along and across the sights, such a walk shows twice, and the two are one. A walk of 8 mm over four years gives a rate the deviation of 4 mm a year. */
    @Test
    void aWalkAlongOneAxisKeepsItsSizeUnderObliqueSights() {
        Campaigns site = Campaigns.slope(0, 4).regular(200, 1 / 50.0);
        List<String> prisms = prisms(site, 8, sight(45, 0, 500));
        assertEquals(4 * MM, mean(Outcome.of(site.walk(prisms, new double[] {8 * MM})), prisms, "svx"), 0.6 * MM);
    }

    @Test
    void aWalkInHeightKeepsItsSizeUnderSteepSights() {
        Campaigns site = Campaigns.slope(0, 4).regular(200, 1 / 50.0);
        List<String> prisms = prisms(site, 8, sight(0, 35, 700));
        Outcome outcome = Outcome.of(site.walk(prisms, new double[] {0, 0, 8 * MM}));
        assertEquals(4 * MM, mean(outcome, prisms, "svz"), 0.6 * MM);
        assertEquals(0, mean(outcome, prisms, "svx"), MM);
    }
}
