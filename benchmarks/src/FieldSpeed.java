package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.testkit.internal.FieldJob;
import org.plumbline.testkit.internal.FieldText;
import org.plumbline.testkit.internal.LevelText;

/** Times the reading and the reduction of field books, each in a process of its own, so that the time includes the start of Java. */
public final class FieldSpeed {
    private static final List<String> SHAPES = List.of("detail", "rounds", "one-station", "counters", "separate");

    private FieldSpeed() {}

    /** Takes the numbers of shots. With {@code --read FILE} it is the process that is timed. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2 && "--read".equals(arguments[0])) {
            System.out.println(Runner.installed()
                            .read(Setup.of(Path.of(arguments[1])))
                            .network()
                            .observationCount() + " observations");
            return;
        }
        for (String size : arguments.length == 0 ? new String[] {"100000", "400000"} : arguments) {
            int shots = Integer.parseInt(size);
            FieldJob detail = job("detail", shots);
            for (FieldText format : FieldText.values()) {
                time(size + " detail " + format.name().toLowerCase(Locale.ROOT), format.of(detail));
            }
            for (String shape : SHAPES.subList(1, SHAPES.size())) {
                time(size + " " + shape + " gsi16", FieldText.GSI16.of(job(shape, shots)));
            }
            LevelText levels = new LevelText(Map.of("A", 100.0, "B", 101.0), false, 5e-4, 1);
            for (int line = 0; line < shots / 100; line++) {
                levels.line(25, "A", "B");
            }
            time(size + " levelling gsi16", levels.toString());
        }
    }

    /**
     * Details are 94 side shots and 6 ties from each station, and rounds are 4 of those ties in both faces. With counters the side shots
     * are numbered from 1 at each station, and separate stations have nothing else.
     */
    private static FieldJob job(String shape, int shots) {
        FieldJob job = new FieldJob(1);
        job.pointing = 1e-5;
        job.distance = 1e-3;
        job.centring = 5e-4;
        switch (shape) {
            case "rounds" -> job.grid(shots / 47, 100, 4, 0);
            case "one-station" -> job.grid(1, 1000, 0, shots);
            default -> job.grid(shots / 100, 100, 0, "separate".equals(shape) ? 100 : 94);
        }
        if ("counters".equals(shape) || "separate".equals(shape)) {
            for (FieldJob.Stand stand : job.stands) {
                stand.readings()
                        .removeIf(reading ->
                                "separate".equals(shape) && reading.target().startsWith("S"));
                stand.readings()
                        .replaceAll(reading -> reading.target().startsWith("S")
                                ? reading
                                : reading.named(Integer.toString(Integer.parseInt(reading.target()) % 100)));
            }
        }
        return job;
    }

    private static void time(String name, String text) throws IOException, InterruptedException {
        Path file = Files.writeString(Workload.WORK.resolve("field-" + name.replace(' ', '-')), text);
        Timed timed = Timed.best(List.of(
                "env",
                "PLUMBLINE_PLUGINS=" + Workload.WORK.resolve("plugins"),
                Workload.ROOT.resolve("plumbline").toString(),
                "java",
                FieldSpeed.class.getName(),
                "--read",
                file.toString()));
        System.out.printf(
                "%-28s %s; %s%n",
                name, timed, timed.output().strip().lines().findFirst().orElse(""));
    }
}
