package org.plumbline.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.testkit.internal.Campaigns;

/** Simulated monitoring with steps, seasons, centring and strain, analysed by all four estimators. The stated weights are true. */
final class MonitoringCalibration {
    private static final double MM = Campaigns.MM;
    private static final List<String> CREST = List.of("C4", "C5", "C6");
    private static final List<String> FLANKS = List.of("C2", "C3", "C7", "C8");

    private final BiConsumer<String, Boolean> tally;
    private final ObjDoubleConsumer<String> measure;

    /** The second takes sizes in millimetres. */
    MonitoringCalibration(BiConsumer<String, Boolean> tally, ObjDoubleConsumer<String> measure) {
        this.tally = tally;
        this.measure = measure;
    }

    void run(int seed) {
        still(seed);
        for (int size : new int[] {3, 5, 10}) {
            Result result = adjust(Campaigns.dam(seed).irregular(8, 4).step(CREST, -1, -size * MM), Map.of());
            tally.accept(
                    String.format(
                            Locale.ROOT, "Three points step by %2d mm in the last epoch: exactly these move", size),
                    flagged(result, "moving").equals(Set.copyOf(CREST)));
            tally.accept(
                    String.format(
                            Locale.ROOT,
                            "Three points step by %2d mm in the last epoch: all three have an alarm",
                            size),
                    flagged(result, "alarm").containsAll(CREST));
        }
        seasons(seed);
        for (double centring : new double[] {0.5, 1}) {
            Campaigns site = Campaigns.dam(seed).irregular(6, 5).move(CREST, time -> time - 2015, -3 * MM);
            site.centring = centring * MM;
            tally.accept(
                    "Unstated centring of " + centring + " mm: a still point moves",
                    !CREST.containsAll(flagged(adjust(site, Map.of()), "moving")));
        }
        terms(seed);
        strain(seed);
    }

    private static Result adjust(Campaigns site, Map<String, String> options) {
        return Calibration.ALL
                .with("kinematic", options)
                .withTable("lake", site.regressor("level", MonitoringCalibration::level))
                .run(site.network().problem());
    }

    private static Table table(Result result, String name) {
        return result.sections().get(0).findings().table(name).orElseThrow();
    }

    private static IntStream rows(Table table, String key) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.columns().get(0).text(row).equals(key));
    }

    private static double cell(Table table, String key, String column) {
        return table.column(column).number(rows(table, key).findFirst().orElseThrow());
    }

    private static Set<String> flagged(Result result, String flag) {
        Table points = table(result, "points");
        return IntStream.range(0, points.rowCount())
                .filter(row -> points.column(flag).number(row) == 1)
                .mapToObj(points.column("id")::text)
                .collect(Collectors.toSet());
    }

    private void still(int seed) {
        Campaigns changing = Campaigns.dam(seed).irregular(12, 6);
        changing.sights.removeIf(sight -> sight.from().matches("R[12]"));
        changing.repeats = reading -> (reading.to().matches("R[156]") && reading.epoch() > 5)
                        || (reading.to().matches("R[27]") && reading.epoch() < 5)
                ? 0
                : 1;
        Map.of(
                        "Still, 8 epochs", Campaigns.dam(seed).irregular(8, 4),
                        "Still, with pillars that come and go", changing,
                        "Still, one total station and 20 prisms",
                                Campaigns.slope(12, seed).irregular(12, 1))
                .forEach((name, site) -> {
                    Result result = adjust(site, Map.of());
                    tally.accept(
                            name + ": a point moves", !flagged(result, "moving").isEmpty());
                    tally.accept(name + ": an alarm", !flagged(result, "alarm").isEmpty());
                    tally.accept(
                            name + ": the model does not fit",
                            result.adjustment().conditions().contains("misfit"));
                });
    }

    /** In metres, with two periods that are no multiples of a year. */
    private static double level(double time) {
        return 12 * Math.sin(2 * Math.PI * time / 2.7) + 6 * Math.sin(2 * Math.PI * time / 0.83);
    }

    /** The crest swings by 6 mm with the seasons and by 0.3 mm for each metre of the lake, and creeps by 0.5 mm a year. */
    private void seasons(int seed) {
        DoubleUnaryOperator course =
                time -> 6 * Math.cos(2 * Math.PI * (time - 0.1)) + 0.3 * level(time) + 0.5 * (time - 2015);
        Campaigns site =
                Campaigns.dam(seed).irregular(24, 6).move(CREST, course, -MM).move(FLANKS, course, -0.6 * MM);
        Result bare = adjust(site, Map.of());
        tally.accept(
                "Seasons and lake: exactly the right points move",
                flagged(bare, "moving")
                        .equals(Stream.concat(CREST.stream(), FLANKS.stream()).collect(Collectors.toSet())));
        trend("Seasons and lake", bare);
        Result modelled = adjust(site, Map.of("terms", "annual", "regressors", "lake"));
        trend("Seasons and lake, as terms", modelled);
        tally.accept(
                "Seasons and lake, as terms: an alarm",
                !flagged(modelled, "alarm").isEmpty());
    }

    private void trend(String name, Result result) {
        Table points = table(result, "points");
        double deviation = cell(points, "C5", "svx");
        tally.accept(
                name + ": the 95% interval holds the trend",
                Math.abs(cell(points, "C5", "vx") + 0.5 * MM) <= 1.96 * deviation);
        measure.accept(name + ": the trend's standard deviation, in mm a year", deviation / MM);
    }

    /** Each of four points has one kind of course, on top of 2 mm a year. */
    private void terms(int seed) {
        Campaigns site = Campaigns.dam(seed).irregular(12, 6);
        double start = site.times[0];
        site.move(List.of("C2", "C4", "C6", "C8"), time -> time - start, -2 * MM)
                .step(List.of("C4"), 3 + seed % 6, -10 * MM)
                .move(List.of("C6"), time -> Math.pow(time - start, 2) / 2, -2 * MM)
                .move(List.of("C8"), time -> 1 - Math.exp(-(time - start) / 0.8), -30 * MM);
        Table terms = table(adjust(site, Map.of("terms", "acceleration,step,decay")), "terms");
        Map.of("C2", "", "C4", "step", "C6", "acceleration", "C8", "decay")
                .forEach((point, truth) -> tally.accept(
                        "Terms, 12 epochs: rightly chosen for " + (truth.isEmpty() ? "a line" : "the " + truth),
                        rows(terms, point)
                                .mapToObj(terms.column("term")::text)
                                .collect(Collectors.joining(" "))
                                .equals(truth)));
    }

    private void strain(int seed) {
        for (int strain : new int[] {0, 5}) {
            Campaigns site = Campaigns.dam(seed).irregular(6, 5);
            List<String> crest = site.points.keySet().stream()
                    .filter(id -> id.startsWith("C"))
                    .toList();
            crest.forEach(id -> site.move(
                    List.of(id), time -> time - 2015, -3 * MM, strain * 1e-6 * (site.place(id, 2015)[1] - 1000)));
            tally.accept(
                    "A block with a strain of " + strain + " ppm a year: strain is found",
                    cell(
                                    table(adjust(site, Map.of("group", String.join(",", crest))), "tests"),
                                    "strain",
                                    "significant")
                            == 1);
        }
    }
}
