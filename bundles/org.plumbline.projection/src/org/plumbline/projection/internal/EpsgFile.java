package org.plumbline.projection.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** Proj4J's extract of the EPSG dataset. Each entry is a comment with the name, and a line with the code and the PROJ string. */
final class EpsgFile {
    private static final String RESOURCE = "/proj4/nad/epsg";

    private EpsgFile() {}

    record Entry(int code, String name, String definition) {}

    /** By "EPSG:" and a code, or by the whole name. */
    static Optional<Entry> find(String text) {
        String start = "<" + text.replaceFirst("^EPSG:", "") + ">";
        String name = "# " + text;
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(EpsgFile.class.getResourceAsStream(RESOURCE), "the EPSG data are not installed"),
                StandardCharsets.UTF_8))) {
            String comment = "# ";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("<") && (line.startsWith(start) || comment.equalsIgnoreCase(name))) {
                    int end = line.indexOf('>');
                    return Optional.of(new Entry(
                            Integer.parseInt(line.substring(1, end)),
                            comment.substring(2).strip(),
                            line.substring(end + 1).replace("<>", "")));
                }
                comment = line.startsWith("# ") ? line : "# ";
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
