package org.plumbline.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.GamaText;
import org.plumbline.testkit.internal.Simulation;

/**
 * A case, written as words joined by colons: a kind and a number of points, or else a file; then any of a shape, "free",
 * "errors" (one per hundred points), "epochs" (ten, with 2% moving), and estimators.
 */
record Workload(String name) {
    static final Path ROOT = Path.of(System.getProperty("plumbline.root", "."));
    static final Path WORK = ROOT.resolve(".build/benchmarks");

    private List<String> words() {
        return List.of(name.split(":"));
    }

    List<String> estimators() {
        return Adjustment.installed().stream()
                .map(Estimator::id)
                .filter(words()::contains)
                .toList();
    }

    /** The files, which are simulated unless they are left from an earlier run. */
    List<Path> files() throws IOException {
        List<String> words = words();
        if (Files.isRegularFile(Path.of(words.get(0)))) {
            return List.of(Path.of(words.get(0)));
        }
        String stem =
                words.stream().filter(word -> !estimators().contains(word)).collect(Collectors.joining("-"));
        List<Path> files = IntStream.range(0, words.contains("epochs") ? 10 : 1)
                .mapToObj(epoch -> WORK.resolve(stem + "." + epoch + ".gkf"))
                .toList();
        if (files.stream().allMatch(Files::exists)) {
            return files;
        }
        int points = Integer.parseInt(words.get(1));
        Simulation.Shape shape = Arrays.stream(Simulation.Shape.values())
                .filter(one -> words.contains(one.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(Simulation.Shape.GRID);
        Network network = new Simulation(
                        Simulation.Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT)), shape, points, 1)
                .free(words.contains("free"))
                .epochs(files.size())
                .moving(files.size() > 1 ? points / 50 : 0, 0.02)
                .blunders(words.contains("errors") ? points / 100 : 0, 15)
                .network();
        for (int epoch = 0; epoch < files.size(); epoch++) {
            try (Writer out = Files.newBufferedWriter(WORK.resolve("part"))) {
                GamaText.write(network, epoch, out);
            }
            Files.move(WORK.resolve("part"), files.get(epoch), StandardCopyOption.REPLACE_EXISTING);
        }
        return files;
    }
}
