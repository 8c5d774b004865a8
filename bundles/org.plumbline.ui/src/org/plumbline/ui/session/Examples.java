package org.plumbline.ui.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.plumbline.formats.Setup;

/** The examples inside the bundle. They are copied out, so that messages can lead to their lines. */
public enum Examples {
    DAM(
            "A dam with its lake, and a slope that starts to slide",
            Stream.concat(
                            IntStream.rangeClosed(2021, 2025).boxed().flatMap(year -> Stream.of("02", "05", "08", "11")
                                    .map(month -> "dam/" + year + "-" + month + ".gkf")),
                            Stream.of("dam/lake.csv", "dam/dam.plumbline"))
                    .toList()),
    BLUNDERS("A control network with two typing errors", List.of("bridge-blunders.gkf")),
    LEVELLING("A levelling line from a spreadsheet", List.of("levelling.csv")),
    VALLEY(
            "GNSS, total station and levelling in a national grid",
            Stream.of("control.csv", "gnss.csv", "sights.csv", "levelling.csv", "geoid.gtx", "valley.plumbline")
                    .map(name -> "valley/" + name)
                    .toList()),
    QUARRY(
            "The raw files of a total station and a level",
            Stream.of("day1.gsi", "day2.gsi", "levels.dat", "control.csv", "quarry.plumbline")
                    .map(name -> "quarry/" + name)
                    .toList());

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> names;

    Examples(String title, List<String> names) {
        this.title = title;
        this.names = List.copyOf(names);
    }

    public String title() {
        return title;
    }

    public void open(Session session) throws IOException {
        Path folder =
                Platform.getStateLocation(FrameworkUtil.getBundle(getClass())).toPath();
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("/examples/" + name), name)) {
                Files.createDirectories(folder.resolve(name).resolveSibling(""));
                if (!Files.exists(folder.resolve(name))) {
                    Files.copy(in, folder.resolve(name));
                }
            }
        }
        Path last = folder.resolve(names.get(names.size() - 1));
        session.start(last.toString().endsWith(Setup.EXTENSION) ? Setup.load(last) : Setup.of(last));
    }
}
