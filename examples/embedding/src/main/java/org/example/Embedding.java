package org.example;

import java.nio.file.Path;
import java.util.Locale;
import org.plumbline.formats.Runner;
import org.plumbline.formats.Setup;
import org.plumbline.model.result.Result;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.NetworkPoint;

/** Adjusts the network in a file, and prints its points. */
public final class Embedding {
    private Embedding() {}

    /** Takes the file's name. */
    public static void main(String[] arguments) {
        Result result = Runner.installed().run(Setup.of(Path.of(arguments[0])).with("robust"));
        result.diagnostics().forEach(System.err::println);
        for (NetworkPoint point :
                result.detail(AdjustedNetwork.class).orElseThrow().points()) {
            System.out.printf(Locale.ROOT, "%-10s %.4f %.4f%n", point.id(), point.x(), point.y());
        }
    }
}
