package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.tests.Cases;
import org.plumbline.tests.DenseReference;
import org.plumbline.tests.Suite;

/** D2, D4 and D11, against dense adjustments and against each other. */
class SeriesTest {
    private static final double MM = Campaigns.MM;

    /** Levelling is linear, so one dense model has it all: a height per point and epoch, tied to the benchmarks' common ones. */
    private static final class DenseSeries {
        final List<String> names;
        final int epochs;
        final DoubleMatrix2D covariance;
        final DoubleMatrix2D heights;
        final double misfit;

        /** The first benchmark's height and rate are the datum. Heights that nothing observes get a tie to zero. */
        DenseSeries(Campaigns site, double centring, boolean rates) {
            names = List.copyOf(site.points.keySet());
            epochs = site.times.length;
            Network network = site.network();
            int common = epochs * names.size();
            int size = common + 2 * names.size();
            List<double[]> rows = new ArrayList<>();
            for (int i = 0; i < network.observationCount(); i++) {
                Observation line = network.observation(i);
                int epoch = Arrays.binarySearch(site.times, line.time());
                double[] row = new double[size + 1];
                row[index(line.to(), epoch)] = MM / line.deviation();
                row[index(line.from(), epoch)] = -MM / line.deviation();
                row[size] = (line.value()
                                - site.points.get(line.to())[2]
                                + site.points.get(line.from())[2])
                        / line.deviation();
                rows.add(row);
            }
            for (int mark = 0; names.get(mark).startsWith("R"); mark++) {
                for (int epoch = 0; epoch < epochs; epoch++) {
                    int own = index(names.get(mark), epoch);
                    double[] row = new double[size + 1];
                    row[own] = MM / centring;
                    row[common + 2 * mark] = mark > 0 ? -MM / centring : 0;
                    row[common + 2 * mark + 1] =
                            mark > 0 && rates ? -(site.times[epoch] - site.times[0]) * MM / centring : 0;
                    if (rows.stream().anyMatch(other -> other[own] != 0)) {
                        rows.add(row);
                    }
                }
            }
            IntStream.range(0, size)
                    .filter(column -> rows.stream().allMatch(row -> row[column] == 0))
                    .boxed()
                    .toList()
                    .forEach(column -> rows.add(DenseAlgebra.unit(size + 1, column)));
            DoubleMatrix2D all = new DenseDoubleMatrix2D(rows.toArray(double[][]::new));
            DoubleMatrix2D design = all.viewPart(0, 0, rows.size(), size);
            DoubleMatrix2D values = all.viewPart(0, size, rows.size(), 1);
            covariance = DenseReference.inverse(DenseReference.times(design.viewDice(), design));
            heights = DenseReference.times(covariance, design.viewDice(), values);
            double[] errors = DenseAlgebra.difference(
                    values.viewColumn(0).toArray(),
                    DenseReference.times(design, heights).viewColumn(0).toArray());
            misfit = DenseAlgebra.dot(errors, errors);
        }

        int index(String point, int epoch) {
            return epoch * names.size() + names.indexOf(point);
        }

        double displacement(String point, int epoch) {
            return MM * (heights.get(index(point, epoch), 0) - heights.get(index(point, 0), 0));
        }

        double deviation(String point, int epoch, double centring) {
            int first = index(point, 0);
            int later = index(point, epoch);
            double variance =
                    covariance.get(first, first) + covariance.get(later, later) - 2 * covariance.get(first, later);
            return Math.sqrt(MM * MM * variance + 2 * centring * centring);
        }
    }

    /** R1 and R2 are lost after the seventh epoch, and R5 and R6 are new in it. */
    private static Campaigns changingBenchmarks(long seed) {
        Campaigns site = Campaigns.levelling(6, 3, seed).irregular(14, 7);
        site.repeats = reading -> Stream.of(reading.from(), reading.to())
                        .anyMatch(id -> (id.matches("R[12]") && reading.epoch() > 6)
                                || (id.matches("R[56]") && reading.epoch() < 6))
                ? 0
                : 1;
        return site.move(List.of("P1"), time -> Math.sin(3 * time), 0, 0, 8 * MM);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0.6", "4, 1.5"})
    void theSeriesEqualOneDenseAdjustmentWhereBenchmarksComeAndGo(long seed, double scatter) {
        Campaigns site = changingBenchmarks(seed);
        site.centring = scatter * MM;
        Outcome outcome = Outcome.of(site, "scale=known", "alpha=0.001");
        assertEquals(Set.of("P1"), outcome.flagged("moving"));
        double centring = outcome.figure("centring");
        assertEquals(scatter * MM, centring, 0.1 * MM + 0.35 * scatter * MM);
        DenseSeries dense = new DenseSeries(site, Math.max(centring, 1e-3 * MM), false);
        for (String point : List.of("P1", "P2")) {
            double[] displacements = outcome.series(point, "dz");
            double[] deviations = outcome.series(point, "sdz");
            assertEquals(site.times.length, displacements.length);
            for (int epoch = 1; epoch < displacements.length; epoch++) {
                assertEquals(dense.displacement(point, epoch), displacements[epoch], 1e-3 * deviations[epoch]);
                assertEquals(dense.deviation(point, epoch, centring), deviations[epoch], 2e-3 * deviations[epoch]);
            }
        }
    }

    /** With a centring of a metre, the epochs are as good as untied, which gives the misfit within them. */
    @Test
    void theCentringMakesTheMisfitBetweenEpochsEqualItsDegreesOfFreedom() {
        Campaigns site = changingBenchmarks(5);
        site.centring = 0.8 * MM;
        DenseSeries tied = new DenseSeries(
                site, Outcome.of(site, "scale=known", "alpha=0.001").figure("centring"), true);
        int visits = 2 * 14 + 2 * 7 + 2 * 8;
        int between = visits - 14 - 2 * 5;
        assertEquals(between, tied.misfit - new DenseSeries(site, 1, true).misfit, 0.01);
    }

    /** Where six points are all joined, each height has a sixth of a line's variance, and the mean of three others a third of that. */
    @Test
    void aHeldPointHasTheSeriesThatItWouldHaveIfFreed() {
        Campaigns site = Campaigns.levelling(4, 2, 6).regular(5, 1);
        Outcome held = Outcome.of(site, "scale=known");
        Outcome freed = Outcome.of(site, "scale=known", "reference=R2,R3,R4");
        assertArrayEquals(freed.series("R1", "dz"), held.series("R1", "dz"), 1e-8);
        assertEquals(0.3 * MM * Math.sqrt(2 * (1 + 1 / 3.0) / 6), held.series("R1", "sdz")[4], 1e-8);
    }

    /** Two equal readings of half the weight are no side shot, and so go through the adjustment that the shots are spared. */
    @ParameterizedTest
    @ValueSource(strings = {"select=points", "nuisance=scale,refraction"})
    void sideShotsEqualTheirAdjustmentWithTheRest(String option) {
        Campaigns site = Campaigns.slope(3, 7).irregular(7, 1).move(List.of("P2"), time -> time - 2015, 0.5, -0.2, 0.1);
        ToIntFunction<Campaigns.Reading> seen = reading -> (reading.to().matches("R[1-3]") && reading.epoch() > 3)
                        || (reading.to().equals("P3") && reading.epoch() == 2 && reading.kind() == Kind.DIRECTION)
                ? 0
                : 1;
        site.repeats = seen;
        Outcome shots = Outcome.of(site, "scale=known", option);
        site.repeats = reading -> seen.applyAsInt(reading) * (reading.to().startsWith("P") ? 2 : 1);
        Outcome adjusted = Outcome.of(site, "scale=known", option);
        for (String point : List.of("P1", "P2", "P3")) {
            for (String column : List.of("dx", "dy", "dz", "sdx", "sdy", "sdz")) {
                assertArrayEquals(
                        adjusted.series(point, column), shots.series(point, column), 1e-5, point + " " + column);
            }
            assertEquals(adjusted.cell(point, "vx"), shots.cell(point, "vx"), 1e-5);
        }
        assertEquals(Double.NaN, shots.series("P3", "dy")[2]);
        assertFalse(Double.isNaN(shots.series("P3", "dz")[2]));
    }

    @Test
    void aSlideOfThirtyMetresIsLinearisedWhereItIs() {
        Campaigns site =
                Campaigns.dam(8).regular(6, 0.5).move(List.of("C5"), time -> Math.pow((time - 2024) / 2.5, 4), -27, 13);
        site.noise = 0;
        Outcome outcome = Outcome.ofAll(site);
        assertEquals(Set.of(), Suite.rejected(outcome.result()));
        assertEquals(Set.of("C5"), outcome.flagged("moving"));
        assertArrayEquals(Cases.each(6, epoch -> -27 * Math.pow(epoch / 5.0, 4)), outcome.series("C5", "dx"), 1e-5);
    }

    /** Without fixed points the mean of the weather belongs to the coordinates, so its changes are compared. */
    @ParameterizedTest
    @EnumSource(
            value = Status.class,
            names = {"FIXED", "CONSTRAINED"})
    void theWeatherIsFoundAndMovesNothing(Status references) {
        Campaigns site = Campaigns.slope(4, 9).regular(12, 1 / 12.0);
        site.references = references;
        site.noise = 0;
        site.weather = time -> new double[] {2e-5 * Math.sin(40 * time), 0.6 * Math.cos(70 * time)};
        Outcome outcome = Outcome.of(site, "nuisance=scale,refraction", "scale=known");
        assertEquals(Set.of(), outcome.flagged("moving"));
        assertArrayEquals(new double[12], outcome.series("P4", "dz"), 1e-6);
        Table weather = outcome.table("weather");
        for (int row = 2; row < weather.rowCount(); row++) {
            int kind = "scale".equals(weather.column("name").text(row)) ? 0 : 1;
            double first = references == Status.FIXED
                    ? 0
                    : weather.column("value").number(row % 2) - site.weather.apply(2024)[kind];
            assertEquals(
                    site.weather.apply(weather.column("time").number(row))[kind],
                    weather.column("value").number(row) - first,
                    kind == 0 ? 1e-8 : 1e-3);
        }
        assertFalse(Outcome.of(site, "scale=known").flagged("moving").isEmpty());
    }

    @Test
    void linesWithTimesOfTheirOwnAreNoEpochsUnlessAPauseJoinsThem() {
        Campaigns site =
                Campaigns.levelling(1, 7, 10).regular(4, 1).move(List.of("P3"), time -> time - 2024, 0, 0, -5 * MM);
        Network network = Suite.edited(
                        site.network(), point -> point, (i, line) -> line.withTime(line.time() + i % 28 * 1e-4))
                .build();
        Outcome lines = new Outcome(Suite.adjust(
                Suite.edited(network, point -> point.withHeight(Status.CONSTRAINED, point.z()), (i, line) -> line)
                        .build(),
                "kinematic.alpha=0.005"));
        assertTrue(lines.messages("lines-assumed").contains("kinematic.pause"));
        assertEquals(Double.NaN, lines.cell("P3", "alarm"));
        lines.assertSays("'alarm' is skipped");
        Outcome joined = new Outcome(Suite.adjust(network, "kinematic.pause=2", "kinematic.alpha=0.005"));
        assertEquals(4, joined.figure("epochs"));
        assertEquals(Set.of("P3"), joined.flagged("moving"));
        assertEquals(lines.flagged("moving"), joined.flagged("moving"));
    }
}
