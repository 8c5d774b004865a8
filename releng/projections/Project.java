package org.plumbline.releng;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.CrsRegistry;

/**
 * Reads lines of a latitude and a longitude in degrees, and a CRS. Writes "missing", or whether the CRS gets a warning, north, east,
 * the ellipsoid, and where the inverse leads.
 */
public final class Project {
    private Project() {}

    private record Grid(Crs crs, boolean warned) {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        CrsRegistry registry = ServiceLoader.load(CrsRegistry.class).findFirst().orElseThrow();
        Map<String, Optional<Grid>> known = new HashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] words = line.split(" ", 3);
            System.out.println(known.computeIfAbsent(words[2], name -> find(registry, name))
                    .map(grid -> grid.warned() + " "
                            + projected(grid.crs(), Double.parseDouble(words[0]), Double.parseDouble(words[1])))
                    .orElse("missing"));
        }
    }

    private static Optional<Grid> find(CrsRegistry registry, String name) {
        List<Diagnostic> warnings = new ArrayList<>();
        try {
            return registry.find(name, Location.NOWHERE, warnings::add)
                    .filter(crs -> crs.projection().isPresent())
                    .map(crs -> new Grid(crs, warnings.stream().anyMatch(said -> "crs-untested".equals(said.code()))));
        } catch (AdjustmentException unusable) {
            return Optional.empty();
        }
    }

    private static String projected(Crs crs, double latitude, double longitude) {
        double[] grid = crs.projection().orElseThrow().toGrid(Math.toRadians(latitude), Math.toRadians(longitude));
        double[] back = crs.projection().orElseThrow().toGeographic(grid[0], grid[1]);
        return grid[0] + " " + grid[1] + " " + crs.ellipsoid().semiMajor() + " "
                + crs.ellipsoid().flattening() + " " + Math.toDegrees(back[0]) + " " + Math.toDegrees(back[1]);
    }
}
