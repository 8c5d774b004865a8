package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testkit.internal.Campaigns.MM;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.kinematic.internal.noise.AxisSeries;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.tests.Suite;

/** Series of a hundred epochs or more, each under its own noise. */
class LongSeriesTest {
    static Stations gnss(int count, int days, long seed) {
        Stations stations = new Stations(count, days, seed);
        stations.flicker = 4 * MM;
        stations.walk = MM;
        return stations;
    }

    @Test
    void theRateIsTheDenseOneUnderTheNoiseThatIsStated() {
        Stations stations = gnss(1, 300, 1).creep(0, 30 * MM);
        stations.observed = day -> day < 100 || day > 160;
        stations.stated = 0.5;
        Outcome outcome = Outcome.of(stations.network());
        List<Stations.Day> days = stations.series(0);
        Table noise = outcome.table("noise");
        for (int axis = 0; axis < 3; axis++) {
            int k = axis;
            AxisSeries series = new AxisSeries(
                    days.stream().mapToDouble(Stations.Day::time).toArray(),
                    days.stream().mapToDouble(day -> day.place()[k]).toArray(),
                    days.stream()
                            .mapToDouble(day -> Math.pow(day.deviations()[k], 2))
                            .toArray());
            DenseNoise.Line line = new DenseNoise(
                            series,
                            Math.pow(noise.column("white").number(k), 2) / Median.of(series.variances()),
                            Math.pow(noise.column("flicker").number(k), 2) * Math.sqrt(DenseNoise.gap(series)),
                            Math.pow(noise.column("walk").number(k), 2))
                    .line();
            String name = noise.column("axis").text(k);
            assertEquals(line.rate(), outcome.cell("G00", "v" + name), 1e-8);
            assertEquals(Math.sqrt(line.variance()), outcome.cell("G00", "sv" + name), 1e-9);
            DenseNoise.Line white = new DenseNoise(series, 1, 0, 0).line();
            assertEquals(
                    Math.sqrt(line.variance() / (white.variance() * white.misfit() / (series.size() - 4))),
                    noise.column("inflation").number(k),
                    1e-4);
        }
    }

    @Test
    void stillStationsStayStillAndTheirRatesAreHonest() {
        Outcome outcome = Outcome.of(gnss(24, 500, 2).network());
        assertEquals(Set.of(), outcome.flagged("moving"));
        double squares = 0;
        for (String axis : List.of("x", "y", "z")) {
            double[] rates = Suite.column(outcome.table("points"), "v" + axis);
            double[] deviations = Suite.column(outcome.table("points"), "sv" + axis);
            squares += IntStream.range(0, rates.length)
                            .mapToDouble(i -> Math.pow(rates[i] / deviations[i], 2))
                            .average()
                            .orElseThrow()
                    / 3;
        }
        assertEquals(0.85, Math.sqrt(squares), 0.35);
        assertEquals(0, Suite.cell(outcome.table("tests"), "global", "significant"));
        outcome.assertSays("The marks wander, or their errors last, typically by 1.");
        outcome.assertSays("That has widened the rates' deviations by a factor of ");
        outcome.assertSays("could hide in the noise");
    }

    @Test
    void takenAsWhiteTheSameStationsMove() {
        Outcome outcome = Outcome.of(gnss(3, 200, 2).network(), "noise=white", "scale=known");
        assertFalse(outcome.flagged("moving").isEmpty());
        assertEquals(
                0,
                Arrays.stream(Suite.column(outcome.table("noise"), "flicker")).sum());
        outcome.assertSays("As kinematic.noise says, the epochs are taken as independent.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noiseExplainsAwayNoStepNoJumpAndNoSwelling(int seed) {
        Stations stations = gnss(6, 500, seed)
                .step(0, 200, 12 * MM)
                .step(1, 499, 0, 15 * MM)
                .move(2, day -> Math.pow(Math.sin(Math.PI * day / 500), 2), 0, 0, 100 * MM)
                .step(3, 100, 0, 2)
                .step(3, 350, 0, 0, -40 * MM)
                .creep(3, 25 * MM);
        Outcome outcome = Outcome.of(stations.network(), "limit=0.05");
        assertEquals(Set.of("G00", "G01", "G02", "G03"), outcome.flagged("moving"));
        assertEquals(Set.of("G01"), outcome.flagged("alarm"));
        assertEquals(Set.of("G03"), outcome.flagged("overLimit"));
        outcome.assertSays("but over it earlier: G02");
        assertEquals(Stations.time(200), outcome.term("G00", "step", "time"), 4 * Stations.DAY);
        assertEquals(12 * MM, outcome.term("G00", "step", "x"), 4 * MM);
        assertEquals(1.2 * MM, outcome.term("G00", "step", "sx"), 0.5 * MM);
        // The steps are in neither the rate nor the noise.
        assertEquals(0, outcome.cell("G03", "vy"), 6 * MM);
        assertEquals(25 * MM, outcome.cell("G03", "vx"), 6 * MM);
        assertTrue(outcome.cell("G03", "svy") < 4 * MM);
        assertTrue(outcome.messages("not-linear")
                .contains("G02 leaves a movement that is too large or too smooth to be noise"));
        assertEquals(1, Suite.cell(outcome.table("tests"), "global", "significant"));
    }

    /** As a walk it would be nearly as likely, and only an estimate that allows for it shows the step. */
    @Test
    void aSmallStepInWhiteNoiseIsNotTakenForAWalk() {
        Outcome outcome =
                Outcome.of(new Stations(2, 1000, 4).step(0, 480, 0.9 * MM).network());
        assertEquals(Set.of("G00"), outcome.flagged("moving"));
        assertEquals(0.9 * MM, outcome.term("G00", "step", "x"), 0.5 * MM);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 10, 25})
    void aSlideThatHasJustBegunRaisesTheAlarm(int days) {
        Stations stations = new Stations(3, 400, days).move(0, day -> Math.max(0, day - 399 + days), 2.5 * MM);
        assertEquals(Set.of("G00"), Outcome.of(stations.network()).flagged("alarm"));
    }

    @Test
    void aRecentStepIsNoAlarmWhereStepsAreExpected() {
        Stations stations = new Stations(2, 200, 5).step(0, 192, 20 * MM);
        assertEquals(Set.of("G00"), Outcome.of(stations.network()).flagged("alarm"));
        Outcome expecting = Outcome.of(stations.network(), "terms=step");
        assertEquals(Set.of(), expecting.flagged("alarm"));
        assertEquals(Set.of("G00"), expecting.flagged("moving"));
    }

    @Test
    void givenAndSearchedTermsAreTestedUnderTheNoise() {
        Stations stations = gnss(4, 1100, 6)
                .move(0, day -> Math.cos(2 * Math.PI * Stations.time(day)), 4 * MM)
                .move(1, day -> -Math.expm1(-day / 120.0), 0, 60 * MM)
                .step(2, 600, 30 * MM);
        Outcome bare = Outcome.of(stations.network(), "offsets=G02@" + Stations.time(600));
        bare.assertSays("There seems to be an annual cycle at G00, which counts as noise here.");
        Outcome outcome = Outcome.of(stations.network(), "terms=annual,decay", "offsets=G02@" + Stations.time(600));
        assertEquals(Set.of("G00", "G01"), outcome.flagged("moving"));
        assertEquals(4 * MM, outcome.term("G00", "annual cos", "x"), 1.2 * MM);
        // Under white noise it would be 0.06 mm.
        assertEquals(0.4 * MM, outcome.term("G00", "annual cos", "sx"), 0.2 * MM);
        assertEquals(120 * Stations.DAY, outcome.term("G01", "decay", "time"), 25 * Stations.DAY);
        assertEquals(30 * MM, outcome.term("G02", "offset", "x"), 4 * MM);
        assertTrue(outcome.cell("G02", "displacement") < 20 * MM);
    }

    /** Such a cycle changes much from each epoch to the next, whatever its size. */
    @ParameterizedTest
    @ValueSource(ints = {4, 12})
    void aCycleOfFewEpochsMoves(int epochsAYear) {
        Campaigns site = Campaigns.levelling(3, 2, 3)
                .regular(110, 1.0 / epochsAYear)
                .move(List.of("P1"), time -> Math.sin(2 * Math.PI * time + 1), 0, 0, 5 * MM);
        assertEquals(Set.of("P1"), Outcome.of(site).flagged("moving"));
    }

    @Test
    void smoothMovementsOfFifteenDeviationsDoNotPassForAWalk() {
        Stations stations = new Stations(5, 120, 4)
                .move(0, day -> Math.pow(day / 120.0, 2), 15 * MM)
                .move(1, day -> Math.max(0, day - 96) / 24.0, 15 * MM)
                .move(2, day -> Math.pow(Math.sin(Math.PI * day / 120), 2), 15 * MM)
                .move(3, day -> Math.exp(-Math.pow((day - 60) / 4.0, 2)), 15 * MM);
        stations.lost = 0;
        Outcome outcome = Outcome.of(stations.network());
        assertEquals(Set.of("G00", "G01", "G02", "G03"), outcome.flagged("moving"));
        assertTrue(outcome.flagged("alarm").contains("G01"));
    }

    /** Neither its rate nor its bend is significant under the walk that it feeds. */
    @ParameterizedTest
    @ValueSource(doubles = {-8, -4, 3})
    void aCreepThatDiesAwayOrSpeedsUpDoesNotPassForAWalk(double growth) {
        Stations stations = new Stations(8, 100, 1);
        stations.lost = 0;
        IntStream.range(0, 4)
                .forEach(station ->
                        stations.move(station, day -> Math.expm1(growth * day / 99) / Math.expm1(growth), 0, 13 * MM));
        assertEquals(
                Set.of("G00", "G01", "G02", "G03"),
                Outcome.of(stations.network()).flagged("moving"));
    }

    @Test
    void aDecayInWhiteNoiseGetsTheDurationOfIndependentEpochs() {
        Stations stations = new Stations(6, 150, 2);
        IntStream.range(0, 6).forEach(station -> stations.move(station, day -> -Math.expm1(-day / 30.0), 40 * MM));
        Outcome outcome = Outcome.of(stations.network(), "terms=decay");
        Outcome white = Outcome.of(stations.network(), "terms=decay", "noise=white");
        IntStream.range(0, 6)
                .mapToObj(Stations::name)
                .forEach(name -> assertEquals(
                        white.term(name, "decay", "time"), outcome.term(name, "decay", "time"), Stations.DAY, name));
    }

    @Test
    void aLastDigitThatFlipsIsNoMovement() {
        NetworkBuilder network = Network.builder().point(NetworkPoint.named("A").withHeight(Status.ADJUSTED, 0));
        for (int day = 0; day < 150; day++) {
            network.add(
                    Observation.of(Kind.Z, "A", "", day % 40 < 6 ? MM : 0, MM).withTime(Stations.time(day)));
        }
        Outcome outcome = Outcome.of(network.build(), "robust");
        assertEquals(Set.of(), outcome.flagged("moving"));
        outcome.assertSays("too coarse");
    }

    @Test
    void aPreciseShortSeriesDoesNotTakeTheNoiseOfPoorLongOnes() {
        NetworkBuilder network =
                Suite.edited(gnss(3, 300, 5).network(), point -> point, (i, observation) -> observation);
        Random random = new Random(5);
        for (String name : List.of("STEP", "STILL", "CALM")) {
            network.point(NetworkPoint.named(name).withHeight(Status.ADJUSTED, 0));
            for (int epoch = 0; epoch < 20; epoch++) {
                double height = 0.3 * MM * random.nextGaussian() + ("STEP".equals(name) && epoch > 9 ? 4 * MM : 0);
                network.add(Observation.of(Kind.Z, name, "", height, 0.3 * MM).withTime(Stations.time(15 * epoch)));
            }
        }
        assertEquals(Set.of("STEP"), Outcome.of(network.build()).flagged("moving"));
    }

    @Test
    void aShortSeriesTakesTheNoiseOfTheLongOnes() {
        Stations stations = gnss(4, 400, 10);
        Outcome outcome = Outcome.of(Suite.edited(
                        stations.network(),
                        point -> point,
                        (i, observation) -> "G03".equals(observation.from()) && observation.time() > Stations.time(40)
                                ? observation.ignored()
                                : observation)
                .build());
        Table noise = outcome.table("noise");
        assertEquals(0, Suite.cell(noise, "G00", "pooled"));
        assertEquals(1, Suite.cell(noise, "G03", "pooled"));
        assertEquals(4 * MM, Suite.cell(noise, "G03", "flicker"), MM);
    }

    @Test
    void wanderingMarksOfANetworkStayStillBesideAPillarThatSwells() {
        Campaigns site = Campaigns.dam(11).regular(120, 1 / 52.0).wander(0.5 * MM, 0.8);
        site.move(List.of("R6"), time -> Math.sin(Math.PI * (time - 2024) / 2.3), 30 * MM)
                .move(List.of("C5"), time -> time - 2024, -8 * MM);
        Outcome outcome = Outcome.ofAll(site);
        assertEquals(Set.of("R6", "C5"), outcome.flagged("moving"));
        assertEquals(-8 * MM, outcome.cell("C5", "vx"), 3 * outcome.cell("C5", "svx"));
        assertFalse(outcome.verdict().contains("against R1, R2, R3, R4, R5, R6"));
    }

    @Test
    void aLastEpochThatIsSeenInOneDirectionStillRaisesTheAlarm() {
        Campaigns site = Campaigns.slope(3, 12).regular(110, 1 / 366.0).step(List.of("P2"), -1, 30 * MM);
        site.repeats = reading ->
                reading.epoch() == 109 && "P2".equals(reading.to()) && reading.kind() != Kind.SLOPE_DISTANCE ? 0 : 1;
        assertEquals(Set.of("P2"), Outcome.of(site).flagged("alarm"));
    }

    @Test
    void aPointThatHasStoppedAtItsBreakFailsTheGlobalTestAndThatOfItsGroup() {
        Stations stations = gnss(3, 1000, 3).move(0, day -> Math.min(day, 500) * Stations.DAY, 30 * MM);
        Outcome outcome = Outcome.of(stations.network(), "breaks=G00@" + Stations.time(500), "group=G00,G01");
        assertEquals(1, Suite.cell(outcome.table("tests"), "global", "significant"));
        assertEquals(1, Suite.cell(outcome.table("tests"), "group", "significant"));
        outcome.assertSays("mm/year before the break of 2013-05-15, and at an insignificant ");
    }

    @Test
    void aWalkThatIsTooLargeToBeExcusedSaysSo() {
        Stations stations = new Stations(1, 300, 1);
        stations.walk = 25 * MM;
        Outcome outcome = Outcome.of(stations.network());
        assertEquals(Set.of("G00"), outcome.flagged("moving"));
        assertTrue(outcome.cell("G00", "pValue") < 0.05);
        outcome.assertSays("At G00, the change is too large or too smooth to be excused as noise");
    }

    @Test
    void exactDataShowNothing() {
        Campaigns site = Campaigns.slope(2, 1).regular(100, 1 / 366.0).step(List.of("P1"), 50, 20 * MM);
        site.noise = 0;
        Outcome outcome = Outcome.of(site, "terms=step");
        assertEquals(Set.of("P1"), outcome.flagged("moving"));
        assertEquals(Set.of(), outcome.flagged("alarm"));
        assertEquals(20 * MM, outcome.term("P1", "step", "x"), 1e-6);
    }

    @Test
    void groupsSelectedRatesAndPositionsAllowForTheNoise() {
        Stations stations = gnss(6, 400, 13);
        Outcome outcome = Outcome.of(
                stations.network(), "group=G00,G01,G02,G04,G05", "select=rates", "reference=G03", "at=2012.5,2015");
        // Each of the 15 rates is selected at 5%, so two points may move by chance. With independent epochs all would.
        assertTrue(outcome.flagged("moving").size() <= 2);
        for (String test : List.of("group", "strain", "uniform strain")) {
            assertEquals(0, Suite.cell(outcome.table("tests"), test, "significant"), test);
        }
        double[] deviations = Suite.column(outcome.table("positions"), "sx");
        assertTrue(
                deviations[0] > MM && deviations[deviations.length - 1] > deviations[0], Arrays.toString(deviations));
    }
}
