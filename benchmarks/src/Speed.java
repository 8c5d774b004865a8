package org.plumbline.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.NetworkPoint;

/** Times whole runs, from file to JSON, and Gama and CHOLMOD beside them. */
public final class Speed {
    private static final List<String> STANDARD = Stream.of(
                    Stream.of(
                            Workload.ROOT.resolve("examples/bridge.gkf").toString(),
                            "plane:1000",
                            "plane:5000",
                            "plane:100000:reliability",
                            "plane:100000:vce",
                            "plane:100000:csv",
                            "plane:100000:geodetic",
                            "spatial:100000:csv",
                            "spatial:100000:geodetic",
                            "plane:100000:errors:robust",
                            "plane:100000:errors:vce:robust:reliability",
                            "plane:10000:epochs:kinematic",
                            "prisms:200:kinematic:robust:vce:reliability",
                            "prisms:2000:kinematic:robust:vce:reliability",
                            "stations:3653:kinematic:robust",
                            "stations:36530:kinematic:robust"),
                    Stream.of(
                                    "levelling:%d",
                                    "levelling:%d:free",
                                    "plane:%d",
                                    "plane:%d:free",
                                    "spatial:%d",
                                    "spatial:%d:free",
                                    "gnss:%d",
                                    "gnss:%d:free",
                                    "plane:%d:corridor",
                                    "plane:%d:hubs",
                                    "gnss:%d:hubs",
                                    "levelling:%d:cluster",
                                    "plane:%d:bare")
                            .flatMap(pattern ->
                                    Stream.of(pattern.replace("%d", "10000"), pattern.replace("%d", "100000"))))
            .flatMap(cases -> cases)
            .toList();
    /** Gama needs some 7 GB at this size of file, and crashes not far beyond. */
    private static final long LARGEST_FOR_GAMA = 4_000_000;

    private Speed() {}

    /** Takes {@code --gama PATH}, and cases as {@link Workload} describes them. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(arguments));
        int flag = words.indexOf("--gama");
        String gama = flag < 0 ? "" : words.remove(flag + 1);
        words.remove("--gama");
        System.out.printf(
                "%-48s %s%n",
                "java -version",
                Timed.best(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version")));
        for (String name : words.isEmpty() ? STANDARD : words) {
            measure(new Workload(name), gama);
        }
    }

    private static void measure(Workload workload, String gama) throws IOException, InterruptedException {
        List<Path> files = workload.files();
        Path result = Workload.WORK.resolve("result.json");
        Files.deleteIfExists(result);
        List<String> command = new ArrayList<>(List.of(
                Workload.ROOT.resolve("plumbline").toString(), "adjust", "--timing", "--json", result.toString()));
        files.forEach(file -> command.add(file.toString()));
        command.addAll(workload.flags());
        workload.estimators().forEach(id -> command.add("--with=" + id));
        Timed ours = Timed.best(command, workload.mishap().isPresent());
        System.out.printf(
                "%-48s %s%n    %s%n",
                new File(workload.name()).getName(),
                ours,
                ours.output()
                        .lines()
                        .filter(line -> line.startsWith("time: "))
                        .map(line -> line.substring(6))
                        .collect(Collectors.joining("; ")));
        if (!gama.isEmpty() && files.size() == 1 && Files.size(files.get(0)) < LARGEST_FOR_GAMA) {
            compareWithGama(gama, files.get(0));
        }
        if (workload.estimators().equals(List.of("reliability"))
                && files.size() == 1
                && workload.flags().isEmpty()) {
            System.out.print(
                    Timed.run(List.of(Workload.ROOT.resolve("benchmarks/run").toString(), "solver", workload.name()))
                            .output()
                            .lines()
                            .filter(line -> line.startsWith(" "))
                            .map(line -> line + "\n")
                            .collect(Collectors.joining()));
        }
    }

    private static void compareWithGama(String gama, Path file) throws IOException, InterruptedException {
        Path xml = Workload.WORK.resolve("gama.xml");
        Timed theirs = Timed.best(List.of(gama, file.toString(), "--cov-band", "0", "--xml", xml.toString()));
        Map<String, NetworkPoint> points =
                Runner.installed().run(Setup.of(file)).detail(AdjustedNetwork.class).orElseThrow().points().stream()
                        .collect(Collectors.toMap(NetworkPoint::id, point -> point));
        String text = Files.readString(xml);
        Matcher element = Pattern.compile("<(id|[xyzXYZ])>(.*?)<")
                .matcher(text.substring(text.indexOf("<adjusted>"), text.indexOf("</adjusted>")));
        double largest = Double.NEGATIVE_INFINITY;
        for (NetworkPoint point = NetworkPoint.named(""); element.find(); ) {
            if ("id".equals(element.group(1))) {
                point = points.getOrDefault(element.group(2), NetworkPoint.named(""));
            } else {
                largest = Math.max(
                        largest,
                        Math.abs(point.coordinate("xyzXYZ".indexOf(element.group(1)) % 3)
                                - Double.parseDouble(element.group(2))));
            }
        }
        System.out.printf(Locale.ROOT, "    %-44s %s; coordinates differ by %.1e m%n", "GNU Gama", theirs, largest);
        if (!(largest >= 0 && largest < 1e-4)) {
            throw new IllegalStateException("Gama's coordinates disagree");
        }
    }
}
