package org.plumbline.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.testkit.internal.Stations;

/** Do the rates' deviations hold where noise is correlated in time, and what does that cost where it is not? */
final class NoiseCalibration {
    private static final double MM = Campaigns.MM;
    private static final List<String> CREST = List.of("C4", "C5", "C6");
    private static final double CREST_RATE = -3 * MM;
    private static final int THREE_YEARS = 1096;

    /** Taken as white, a network of long series costs several times as much, and a few show plainly enough that all goes wrong. */
    private static final int MOST_AS_WHITE = 10;

    private static final List<Row> ROWS = List.of(
            new Row(
                    "12 stations, 3 years: flicker of 4 mm",
                    seed -> stations(12, THREE_YEARS, 4, 0, seed).network(),
                    true),
            new Row(
                    "flicker of 4 mm and a walk of 1 mm",
                    seed -> stations(12, THREE_YEARS, 4, 1, seed).network(),
                    true),
            new Row(
                    "a walk of 2 mm",
                    seed -> stations(12, THREE_YEARS, 0, 2, seed).network(),
                    true),
            new Row("16 stations, five days in each of 8 summers", NoiseCalibration::summers, false),
            new Row("A dam's marks wander, 24 epochs", NoiseCalibration::dam, false),
            new Row("12 stations, white noise, 24 epochs", seed -> regular(24, 0, seed), false),
            new Row("12 stations, white noise, 360 epochs", seed -> regular(360, 0, seed), false),
            new Row("The same with a walk of 0.3 mm", seed -> regular(360, 0.3, seed), true),
            new Row("The same with a walk of 0.6 mm", seed -> regular(360, 0.6, seed), true),
            new Row("A dam's marks walk by 0.5 mm, 24 epochs", seed -> walking(24, seed), false),
            new Row("The same over 120 epochs", seed -> walking(120, seed), true),
            new Row("One total station's marks walk by 0.75 mm, 24 monthly epochs", NoiseCalibration::slope, false),
            new Row("The same with noise=coloured", NoiseCalibration::slope, false, "coloured"));

    /** It is dear if its series are long and correlated. */
    private record Row(String name, IntFunction<Network> network, boolean isDear, String noise) {
        Row(String name, IntFunction<Network> network, boolean isDear) {
            this(name, network, isDear, "auto");
        }
    }

    /** One network's rates, how many their 95% intervals hold, the mean logarithm of their deviations, and its wrong flags. */
    private record Outcome(
            int rates, int held, double logDeviation, boolean stillMoves, boolean missed, boolean alarm) {}

    private NoiseCalibration() {}

    private static Stations stations(int count, int days, double flicker, double walk, int seed) {
        Stations stations = new Stations(count, days, seed);
        stations.flicker = flicker * MM;
        stations.walk = walk * MM;
        return stations;
    }

    private static Network regular(int epochs, double walk, int seed) {
        Stations stations = stations(12, epochs, 0, walk, seed);
        stations.lost = 0;
        return stations.network();
    }

    private static Network summers(int seed) {
        Stations stations = stations(16, 7 * 365 + 5, 4, 1.5, seed);
        stations.observed = day -> day % 365 < 5;
        return stations.network();
    }

    private static Network dam(int seed) {
        return Campaigns.dam(seed)
                .irregular(24, 6)
                .wander(0.5 * MM, 0.8)
                .move(CREST, time -> time - 2015, CREST_RATE)
                .network();
    }

    private static Network walking(int epochs, int seed) {
        return Campaigns.dam(seed)
                .irregular(epochs, 4)
                .walk(0.5 * MM)
                .move(CREST, time -> time - 2015, CREST_RATE)
                .network();
    }

    private static Network slope(int seed) {
        return Campaigns.slope(16, seed).regular(24, 1 / 12.0).walk(0.75 * MM).network();
    }

    static void print(int runs) {
        System.out.println(
                "| The truth | The 95% interval holds the rate | A still point moves | A moving one is missed | An alarm "
                        + "| Deviations over those as white | As white: the interval holds | As white: a still point moves | Of |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        for (Row row : ROWS) {
            List<Outcome> honest = outcomes(row, row.noise, runs);
            List<Outcome> white = outcomes(row, "white", row.isDear ? Math.min(runs, MOST_AS_WHITE) : runs);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %.2f | %.1f%% | %.1f%% | %d; %d |%n",
                    row.name,
                    coverage(honest),
                    share(honest, Outcome::stillMoves),
                    share(honest, Outcome::missed),
                    share(honest, Outcome::alarm),
                    Math.exp(IntStream.range(0, white.size())
                            .mapToDouble(k -> honest.get(k).logDeviation - white.get(k).logDeviation)
                            .average()
                            .orElseThrow()),
                    coverage(white),
                    share(white, Outcome::stillMoves),
                    honest.size(),
                    white.size());
        }
    }

    private static double coverage(List<Outcome> outcomes) {
        return 100.0
                * outcomes.stream().mapToInt(Outcome::held).sum()
                / outcomes.stream().mapToInt(Outcome::rates).sum();
    }

    private static double share(List<Outcome> outcomes, Predicate<Outcome> counted) {
        return 100.0 * outcomes.stream().filter(counted).count() / outcomes.size();
    }

    private static List<Outcome> outcomes(Row row, String noise, int runs) {
        return IntStream.range(0, runs)
                .parallel()
                .mapToObj(seed -> outcome(Calibration.ALL
                        .with("kinematic", Map.of("noise", noise))
                        .run(row.network.apply(seed).problem())
                        .sections()
                        .get(0)
                        .findings()
                        .table("points")
                        .orElseThrow()))
                .toList();
    }

    private static Outcome outcome(Table points) {
        int rates = 0;
        int held = 0;
        double logarithms = 0;
        boolean stillMoves = false;
        boolean missed = false;
        boolean alarm = false;
        for (int row = 0; row < points.rowCount(); row++) {
            boolean creeps = CREST.contains(points.column("id").text(row));
            boolean moves = points.column("moving").number(row) == 1;
            stillMoves |= moves && !creeps;
            missed |= creeps && !moves;
            alarm |= points.column("alarm").number(row) == 1;
            for (String axis : List.of("x", "y", "z")) {
                double error = points.column("v" + axis).number(row) - (creeps && "x".equals(axis) ? CREST_RATE : 0);
                double deviation = points.column("sv" + axis).number(row);
                if (Double.isFinite(deviation)) {
                    rates++;
                    held += Math.abs(error) <= 1.96 * deviation ? 1 : 0;
                    logarithms += Math.log(deviation);
                }
            }
        }
        return new Outcome(rates, held, logarithms / rates, stillMoves, missed, alarm);
    }
}
