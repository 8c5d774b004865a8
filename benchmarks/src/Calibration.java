package org.plumbline.benchmarks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Deformation;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.reliability.Reliability;
import org.plumbline.robust.RobustFit;
import org.plumbline.testkit.internal.Simulation;

/**
 * Do the stated levels hold when all four estimators work together? Each run is a plane network of 30 points and 4 epochs
 * whose weights are wrong: once clean and still, and once with 3 errors and 4 moving points of twice their detectable size.
 * It also has the sites of {@link MonitoringCalibration} and {@link NoiseCalibration}, and the mistakes of {@link DiagnosisCalibration}.
 */
public final class Calibration {
    private static final Map<String, Double> FACTORS = Map.of("direction", 4.0, "distance", 0.5);
    /** Each run of the monitored sites takes fifteen adjustments, so there are fewer of them. */
    private static final int MOST_SITES = 400;

    /** Each mistake is planted in so many networks at most, which takes some ten minutes. */
    private static final int MOST_MISHAPS = 200;

    private static final List<String> PARTS = List.of("diagnosis", "networks", "noise");

    static final Adjustment ALL = Adjustment.using(Adjustment.installed())
            .with("kinematic")
            .with("robust")
            .with("vce")
            .with("reliability");

    private final Map<String, DoubleSummaryStatistics> shares = new ConcurrentSkipListMap<>();

    private final Map<String, DoubleSummaryStatistics> sizes = new ConcurrentSkipListMap<>();

    private Calibration() {}

    /** Takes the number of runs, and prints Markdown tables. With "diagnosis", "noise" or "networks" before it, only those. */
    public static void main(String[] arguments) {
        List<String> words = List.of(arguments);
        List<String> chosen = words.stream().filter(PARTS::contains).toList();
        int runs = words.size() > chosen.size() ? Integer.parseInt(words.get(words.size() - 1)) : 1000;
        for (String part : chosen.isEmpty() ? PARTS : chosen) {
            switch (part) {
                case "diagnosis" -> DiagnosisCalibration.print(Math.min(runs, MOST_MISHAPS));
                case "noise" -> NoiseCalibration.print(Math.min(runs, MOST_SITES));
                default -> print(runs);
            }
            System.out.println();
        }
    }

    private static void print(int runs) {
        Calibration calibration = new Calibration();
        IntStream.range(0, runs).parallel().forEach(calibration::run);
        System.out.println("| What | Result | Of |\n|---|---|---|");
        calibration.shares.forEach((name, share) -> System.out.printf(
                Locale.ROOT, "| %s | %.1f%% | %d |%n", name, 100 * share.getAverage(), share.getCount()));
        calibration.sizes.forEach((name, size) ->
                System.out.printf(Locale.ROOT, "| %s | %.3f | %d |%n", name, size.getAverage(), size.getCount()));
    }

    private synchronized void tally(String name, boolean holds) {
        shares.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(holds ? 1 : 0);
    }

    private synchronized void measure(String name, double size) {
        sizes.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(size);
    }

    private void run(int seed) {
        if (seed < MOST_SITES) {
            new MonitoringCalibration(this::tally, this::measure).run(seed);
        }
        Simulation simulation = new Simulation(Simulation.Kind.PLANE, 30, seed)
                .free(seed % 2 == 1)
                .epochs(4);
        FACTORS.forEach(simulation::varianceFactor);
        Result still = ALL.run(simulation.network().problem());
        tally("Still and clean: a point is said to move", !moving(still).isEmpty());
        tally("Still and clean: an observation is rejected", !rejected(still).isEmpty());
        tally(
                "Still and clean: the global test finds deformation",
                still.detail(Deformation.class).orElseThrow().global().pValue(false) < 0.05);
        spoil(simulation, still, new SplittableRandom(seed));
        Result result = ALL.run(simulation.network().problem());
        tally("Spoilt: exactly the right moving points", moving(result).equals(simulation.movingIds()));
        tally("Spoilt: exactly the right errors", rejected(result).equals(simulation.blunders.keySet()));
        tally(
                "Spoilt: both exactly right",
                moving(result).equals(simulation.movingIds())
                        && rejected(result).equals(simulation.blunders.keySet()));
        Table tests = result.sections().get(0).findings().table("tests").orElseThrow();
        for (int row = 0; row < tests.rowCount(); row++) {
            if (tests.column("name").text(row).matches("straight.*|change.*")) {
                tally(
                        "Spoilt: false alarm of the test '"
                                + tests.column("name").text(row).replaceAll(" by .*", "") + "'",
                        tests.column("significant").number(row) == 1);
            }
        }
        cover(simulation, result, seed % 2 == 0);
    }

    private static void spoil(Simulation simulation, Result still, SplittableRandom random) {
        Reliability reliability = still.detail(Reliability.class).orElseThrow();
        random.ints(0, still.solution().model().observationCount())
                .filter(reliability::isControlled)
                .distinct()
                .limit(3)
                .boxed()
                .toList()
                .forEach(i -> simulation.plant(i + 1, (random.nextBoolean() ? 2 : -2) * reliability.detectableBias(i)));
        simulation.moving(4, 1);
        for (Deformation.Velocity velocity :
                still.detail(Deformation.class).orElseThrow().velocities()) {
            for (int axis = 0; axis < 2; axis++) {
                simulation.velocities[index(velocity.id())][axis] *= 2 * velocity.detectable();
            }
        }
    }

    /** A free network's coordinates have no true values, as its datum comes from the start values. */
    private void cover(Simulation simulation, Result result, boolean fixed) {
        Deformation deformation = result.detail(Deformation.class).orElseThrow();
        Table points = result.adjustment().table("points").orElseThrow();
        for (int axis = 0; axis < 2; axis++) {
            String name = "xy".substring(axis, axis + 1);
            for (int row = 0; fixed && row < points.rowCount(); row++) {
                int point = index(points.column("id").text(row));
                double truth = simulation.positions[point][axis]
                        + (deformation.referenceTime() - Simulation.FIRST_EPOCH) * simulation.velocities[point][axis];
                if (!simulation.control.get(point)) {
                    covered(
                            "coordinates",
                            points.column(name).number(row) - truth,
                            points.column("s" + name).number(row));
                }
            }
            for (Deformation.Velocity velocity : deformation.velocities()) {
                covered(
                        velocity.moving() ? "velocities of moving points" : "velocities of stable points",
                        velocity.components()[axis] - simulation.velocities[index(velocity.id())][axis],
                        velocity.deviations()[axis]);
            }
        }
        Table components =
                result.sections().get(3).findings().table("components").orElseThrow();
        for (int row = 0; row < components.rowCount(); row++) {
            covered(
                    "components",
                    components.column("estimate").number(row)
                            - FACTORS.getOrDefault(components.column("name").text(row), 1.0),
                    components.column("stdev").number(row));
        }
    }

    private void covered(String what, double error, double deviation) {
        tally("Within the 95% interval: " + what, Math.abs(error) <= 1.96 * deviation);
    }

    private static int index(String id) {
        return Integer.parseInt(id.substring(1)) - 1;
    }

    private static Set<String> moving(Result result) {
        return result.detail(Deformation.class).orElseThrow().velocities().stream()
                .filter(Deformation.Velocity::moving)
                .map(Deformation.Velocity::id)
                .collect(Collectors.toSet());
    }

    private static Set<Integer> rejected(Result result) {
        return Arrays.stream(result.detail(RobustFit.class).orElseThrow().rejected())
                .mapToObj(i -> i + 1)
                .collect(Collectors.toSet());
    }
}
