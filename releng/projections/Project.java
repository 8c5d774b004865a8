package org.plumbline.releng;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.CrsRegistry;

/** Reads lines of a code, a latitude and a longitude in degrees. Writes north, east, the ellipsoid, and where the inverse leads. */
public final class Project {
    private Project() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        CrsRegistry registry = ServiceLoader.load(CrsRegistry.class).findFirst().orElseThrow();
        Map<String, Optional<Crs>> known = new HashMap<>();
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] words = line.split(" ", -1);
            System.out.println(known.computeIfAbsent(words[0], code -> find(registry, code))
                    .map(crs -> projected(crs, Double.parseDouble(words[1]), Double.parseDouble(words[2])))
                    .orElse("absent"));
        }
    }

    private static Optional<Crs> find(CrsRegistry registry, String code) {
        try {
            return registry.find("EPSG:" + code, Location.NOWHERE, unheard -> {})
                    .filter(crs -> crs.projection().isPresent());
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
