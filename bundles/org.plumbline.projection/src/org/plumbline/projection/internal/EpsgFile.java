package org.plumbline.projection.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Proj4J's extract of the EPSG dataset. Each entry is a comment with the name, and a line with the code and the PROJ string. */
final class EpsgFile {
    private static final String RESOURCE = "/proj4/nad/epsg";

    /** Where the extract's PROJ string is not the grid that EPSG defines. */
    private static final Map<Integer, String> CORRECTIONS = Map.of(
            // These count south and west.
            2065, "+axis=swu",
            5513, "+axis=swu",
            // The false easting is given in chains.
            3167, "+x_0=804670.24",
            // These project on a sphere.
            3973, "+R_A",
            3974, "+R_A",
            3975, "+R_A",
            6871, "+R=6378137",
            22_700, "+proj=lcca",
            // Belgium's method turns the cone by 29.2985 seconds, which is to move its meridian. PROJ omits that too.
            31_300, "+lon_0=4.367486673082");

    private EpsgFile() {}

    record Entry(int code, String name, String definition) {
        Definition corrected() {
            return new Definition(definition).with(CORRECTIONS.getOrDefault(code, ""));
        }
    }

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
