package org.plumbline.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;
import org.plumbline.testkit.internal.ArchiveText;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.testkit.internal.GamaText;
import org.plumbline.testkit.internal.Globe;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.testkit.internal.TableText;

/**
 * A case, written as words joined by colons: a kind and a number of points, or else a file; then any of a shape, "free",
 * "errors" (one per hundred points), "epochs" (ten, with 2% moving), "csv" (in place of Gama's XML), "geodetic" (the same
 * CSV file in a UTM zone, with a geoid grid), a {@link Mishap} in lower case, and estimators. The kind "prisms" is one total
 * station with 50 prisms, three of which step near the end, and its number is that of the daily epochs. The kind "stations" is
 * ten GNSS stations with flicker noise and a walk, in a .tenv3 file each, and its number is that of the days.
 */
record Workload(String name) {
    static final Path ROOT = Path.of(System.getProperty("plumbline.root", "."));
    static final Path WORK = ROOT.resolve(".build/benchmarks");

    /** In detectable sizes. Among a million observations, a smaller mistake would not make the fit poor. */
    private static final double PLAIN_MISTAKE = 20;

    private List<String> words() {
        return List.of(name.split(":"));
    }

    List<String> estimators() {
        return Adjustment.installed().stream()
                .map(Estimator::id)
                .filter(words()::contains)
                .toList();
    }

    /** The flags that its files need. */
    List<String> flags() throws IOException {
        return words().contains("geodetic")
                ? List.of(
                        "--geoid",
                        Files.write(WORK.resolve("geoid.gtx"), Globe.geoid()).toString())
                : List.of();
    }

    Optional<Mishap> mishap() {
        return Arrays.stream(Mishap.values())
                .filter(mishap -> words().contains(mishap.name().toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** The files, which are simulated unless they are left from an earlier run. */
    List<Path> files() throws IOException {
        List<String> words = words();
        if (Files.isRegularFile(Path.of(words.get(0)))) {
            return List.of(Path.of(words.get(0)));
        }
        if ("prisms".equals(words.get(0))) {
            return List.of(prisms(Integer.parseInt(words.get(1))));
        }
        if ("stations".equals(words.get(0))) {
            return stations(Integer.parseInt(words.get(1)));
        }
        String stem =
                words.stream().filter(word -> !estimators().contains(word)).collect(Collectors.joining("-"));
        int epochs = words.contains("epochs") ? 10 : 1;
        boolean table = words.contains("csv") || words.contains("geodetic");
        List<Path> files = IntStream.range(0, table ? 1 : epochs)
                .mapToObj(epoch -> WORK.resolve(stem + (table ? ".csv" : "." + epoch + ".gkf")))
                .toList();
        if (files.stream().allMatch(Files::exists)) {
            return files;
        }
        int points = Integer.parseInt(words.get(1));
        Simulation.Shape shape = Arrays.stream(Simulation.Shape.values())
                .filter(one -> words.contains(one.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Simulation.Shape.GRID);
        Simulation simulation = new Simulation(
                        Simulation.Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT)), shape, points, 1)
                .free(words.contains("free"))
                .epochs(epochs)
                .moving(epochs > 1 ? points / 50 : 0, 0.02)
                .blunders(words.contains("errors") ? points / 100 : 0, 15);
        if (table) {
            Files.writeString(WORK.resolve("part"), TableText.of(simulation, words.contains("geodetic")));
            return List.of(Files.move(WORK.resolve("part"), files.get(0), StandardCopyOption.REPLACE_EXISTING));
        }
        Network network = mishap().map(
                        mishap -> mishap.plant(simulation, PLAIN_MISTAKE, false).network())
                .orElseGet(simulation::network);
        for (int epoch = 0; epoch < files.size(); epoch++) {
            try (Writer out = Files.newBufferedWriter(WORK.resolve("part"))) {
                GamaText.write(network, epoch, out);
            }
            Files.move(WORK.resolve("part"), files.get(epoch), StandardCopyOption.REPLACE_EXISTING);
        }
        return files;
    }

    /** Each has a step and a run of bad days, and every other one creeps. */
    private static List<Path> stations(int days) throws IOException {
        Stations stations = new Stations(10, days, 1);
        stations.flicker = 4 * Campaigns.MM;
        stations.walk = 0.5 * Campaigns.MM;
        List<Path> files = new ArrayList<>();
        for (int k = 0; k < stations.count(); k++) {
            stations.creep(k, 0, k % 2 * 6 * Campaigns.MM)
                    .step(k, days * (k + 2) / 14, 15 * Campaigns.MM)
                    .away(k, days * (12 - k) / 15, 4, 0, 0, 60 * Campaigns.MM);
            files.add(WORK.resolve(Stations.name(k) + "-" + days + ".tenv3"));
            if (!Files.exists(files.get(k))) {
                Files.writeString(
                        WORK.resolve("part"),
                        ArchiveText.tenv3(
                                Stations.name(k), stations.series(k), 5_200_000 + 900 * k, 700 * (k % 3), 600));
                Files.move(WORK.resolve("part"), files.get(k));
            }
        }
        return files;
    }

    private static Path prisms(int epochs) throws IOException {
        Campaigns site = Campaigns.slope(42, 1)
                .regular(epochs, 1 / 366.0)
                .step(List.of("P10", "P11", "P17"), -20, -20 * Campaigns.MM);
        Network network = site.network();
        Path file = WORK.resolve("prisms-" + epochs + ".csv");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println("point,north (m),east (m),height (m),role");
            site.points.forEach((name, place) -> out.printf(
                    Locale.ROOT,
                    "%s,%.4f,%.4f,%.4f,%s%n",
                    name,
                    place[0],
                    place[1],
                    place[2],
                    name.startsWith("R") ? "constrained" : "adjusted"));
            out.println("from,to,direction (gon),direction stdev (mgon),zenith angle (gon),zenith angle stdev (mgon),"
                    + "slope distance (m),slope distance stdev (mm),date");
            for (int i = 0; i < network.observationCount(); i += 3) {
                Observation direction = network.observation(i);
                out.printf(
                        Locale.ROOT,
                        "S,%s,%.6f,0.3,%.6f,0.3,%.6f,0.8,%.5f%n",
                        direction.to(),
                        direction.value() / Unit.GON.size(),
                        network.observation(i + 1).value() / Unit.GON.size(),
                        network.observation(i + 2).value(),
                        direction.time());
            }
        }
        return file;
    }
}
