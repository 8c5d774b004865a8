package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A whole process as GNU time saw it, and what it printed. */
record Timed(double wall, double processor, double megabytes, String output) {
    /** The exit code of a network that Plumbline refuses. */
    private static final int REFUSED = 4;

    static Timed run(List<String> command) throws IOException, InterruptedException {
        return run(command, false);
    }

    private static Timed run(List<String> command, boolean mayRefuse) throws IOException, InterruptedException {
        Path figures = Files.createTempFile(Workload.WORK, "time", "");
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of("time", "-q", "-f", "%U %S %M", "-o", figures.toString()), command.stream())
                        .toList())
                .redirectErrorStream(true);
        builder.environment().remove("PLUMBLINE_PLUGINS");
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int exit = process.waitFor();
        if (exit != 0 && !(mayRefuse && exit == REFUSED)) {
            throw new IOException(command + " failed: " + output);
        }
        double wall = (System.nanoTime() - start) / 1e9;
        double[] used = Arrays.stream(Files.readString(figures).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Files.delete(figures);
        return new Timed(wall, used[0] + used[1], used[2] / 1024, output);
    }

    /** The fastest of three, if the process is short. */
    static Timed best(List<String> command) throws IOException, InterruptedException {
        return best(command, false);
    }

    /** The same for a network with a planted mistake, which may be refused. */
    static Timed best(List<String> command, boolean mayRefuse) throws IOException, InterruptedException {
        Timed best = run(command, mayRefuse);
        for (int again = 0; again < 2 && best.wall < 2.5; again++) {
            Timed other = run(command, mayRefuse);
            best = other.wall < best.wall ? other : best;
        }
        return best;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%7.2f s wall %7.2f s CPU %6.0f MB", wall, processor, megabytes);
    }
}
