package org.plumbline.projection.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.earth.Ellipsoid;

/** A PROJ string, with all taken out that is no part of the projection itself, and with what Proj4J gets wrong put right (G2). */
final class Definition {
    /** Datum shifts, units and axes: coordinates stay on their own datum, and are north and east in metres. */
    private static final Set<String> LEFT_OUT = Set.of(
            "datum",
            "towgs84",
            "nadgrids",
            "geoidgrids",
            "units",
            "to_meter",
            "vunits",
            "axis",
            "pm",
            "no_defs",
            "wktext",
            "type",
            "ellps",
            "a",
            "b",
            "rf",
            "f",
            "R");

    /** EPSG's figures for the ellipsoids that Proj4J has otherwise, by the name of the ellipsoid or of the datum. */
    private static final Map<String, Ellipsoid> ELLIPSOIDS = Map.of(
            "clrk80", new Ellipsoid(6_378_249.145, 1 / 293.465),
            "carthage", new Ellipsoid(6_378_249.2, 1 - 6_356_515 / 6_378_249.2),
            "airy", new Ellipsoid(6_377_563.396, 1 / 299.324_964_6),
            "OSGB36", new Ellipsoid(6_377_563.396, 1 / 299.324_964_6),
            "mod_airy", new Ellipsoid(6_377_340.189, 1 / 299.324_964_6),
            "ire65", new Ellipsoid(6_377_340.189, 1 / 299.324_964_6),
            "bess_nam", new Ellipsoid(6_377_483.865_280_419, 1 / 299.152_812_8));

    /** The same for prime meridians, in degrees. */
    private static final Map<String, String> MERIDIANS = Map.of("paris", "2.33722917", "madrid", "-3.687375");

    private static final Map<String, Double> UNITS =
            Map.of("ft", 0.3048, "us-ft", 1200.0 / 3937, "link", 0.201_168, "km", 1000.0);

    /** The Krovak grids that count south and west, which the PROJ string does not show. */
    private static final Set<Integer> SOUTH_WEST_KROVAK = Set.of(2065, 5513);

    /** The extract gives this grid's false easting in chains. */
    private static final Map<Integer, String> CORRECTIONS = Map.of(3167, "+x_0=804670.24");

    private final Map<String, String> parameters = new LinkedHashMap<>();

    Definition(String text) {
        for (String word : text.strip().split("\\s+", -1)) {
            String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
            parameters.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        parameters.remove("");
    }

    static Definition of(EpsgFile.Entry entry) {
        return new Definition(entry.definition() + " " + CORRECTIONS.getOrDefault(entry.code(), "")
                + (SOUTH_WEST_KROVAK.contains(entry.code()) ? " +axis=swu" : ""));
    }

    boolean isGrid() {
        return !method().matches("longlat|latlong|lonlat|latlon|geocent");
    }

    private String method() {
        return parameters.getOrDefault("proj", "");
    }

    /** In metres. */
    double unit() {
        return parameters.containsKey("to_meter")
                ? number("to_meter")
                : UNITS.getOrDefault(parameters.getOrDefault("units", ""), 1.0);
    }

    boolean countsSouthAndWest() {
        return parameters.getOrDefault("axis", "").matches("(ws|sw)u");
    }

    /** EPSG begins each system's name with that of its datum. A prime meridian in brackets makes no other frame. */
    String frame(String name) {
        String datum = name.isEmpty() ? parameters.getOrDefault("datum", "") : name.split(" [/+] ", 2)[0];
        return parameters.containsKey("pm") ? datum.replaceFirst(" \\([^()]*\\)$", "") : datum;
    }

    void requireGreenwich() {
        if (primeMeridian() != 0) {
            throw new IllegalArgumentException("its longitudes do not count from Greenwich");
        }
    }

    /** In radians east of Greenwich. */
    double primeMeridian() {
        String written = parameters.getOrDefault("pm", "0");
        String name = MERIDIANS.getOrDefault(written, written);
        if (!Double.isNaN(Numbers.parse(name))) {
            return Math.toRadians(Numbers.parse(name));
        }
        PrimeMeridian meridian = PrimeMeridian.forName(name);
        if (!name.equals(meridian.getName())) {
            throw new IllegalArgumentException("the prime meridian '" + name + "' is not known");
        }
        ProjCoordinate zero = new ProjCoordinate(0, 0);
        meridian.toGreenwich(zero);
        return zero.x;
    }

    Ellipsoid ellipsoid() {
        if (parameters.containsKey("R")) {
            return new Ellipsoid(number("R"), 0);
        }
        if (parameters.containsKey("a")) {
            double flattening = parameters.containsKey("b")
                    ? 1 - number("b") / number("a")
                    : parameters.containsKey("rf") ? 1 / number("rf") : parameters.containsKey("f") ? number("f") : 0;
            return new Ellipsoid(number("a"), flattening);
        }
        Ellipsoid corrected = ELLIPSOIDS.get(parameters.getOrDefault("ellps", parameters.getOrDefault("datum", "")));
        if (corrected != null) {
            return corrected;
        }
        Registry registry = new Registry();
        org.locationtech.proj4j.datum.Ellipsoid named = Optional.ofNullable(parameters.get("ellps"))
                .map(registry::getEllipsoid)
                .or(() -> Optional.ofNullable(parameters.get("datum"))
                        .map(registry::getDatum)
                        .map(Datum::getEllipsoid))
                .orElseThrow(() ->
                        new IllegalArgumentException("it names no ellipsoid that is known, as +ellps=GRS80 would"));
        return new Ellipsoid(named.getA(), 1 - Math.sqrt(1 - named.getEccentricitySquared()));
    }

    private double number(String key) {
        double value = Numbers.parse(parameters.getOrDefault(key, ""));
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("+" + key + " is no number");
        }
        return value;
    }

    /** Whether its method is one that agrees with PROJ's in hundreds of grids, whatever the parameters. */
    boolean hasProvenMethod() {
        return method().matches("utm|e?tmerc|lcc|sterea|somerc");
    }

    /**
     * For an oblique Mercator whose false origin is its centre: the centre's latitude and longitude in radians, and its north and
     * east. Proj4J misplaces that origin where the grid is turned against the central line.
     */
    Optional<double[]> centre() {
        return "omerc".equals(method())
                        && parameters.keySet().containsAll(List.of("lat_0", "lonc", "x_0", "y_0"))
                        && !parameters.containsKey("no_uoff")
                ? Optional.of(new double[] {
                    Math.toRadians(number("lat_0")),
                    Math.toRadians(number("lonc")) + primeMeridian(),
                    number("y_0"),
                    number("x_0")
                })
                : Optional.empty();
    }

    /** What Proj4J is given. */
    String[] arguments() {
        Map<String, String> own = new LinkedHashMap<>(parameters);
        own.keySet().removeAll(LEFT_OUT);
        Ellipsoid ellipsoid = ellipsoid();
        own.put("a", Double.toString(ellipsoid.semiMajor()));
        own.put("es", Double.toString(ellipsoid.eccentricitySquared()));
        if ("poly".equals(method())) {
            throw new IllegalArgumentException(
                    "Proj4J has the polyconic projection only for a sphere, which is kilometres off");
        }
        if ("utm".equals(method()) && !(number("zone") >= 1 && number("zone") <= 60)) {
            throw new IllegalArgumentException("+zone must be from 1 to 60");
        }
        // The plain transverse Mercator is a short series, which is millimetres off at the edge of a wide zone.
        if ("tmerc".equals(method()) && ellipsoid.flattening() > 0) {
            own.put("proj", "etmerc");
        }
        // Proj4J's Mercator ignores its latitude of true scale.
        if ("merc".equals(method()) && own.remove("lat_ts") != null && number("lat_ts") != 0) {
            double latitude = Math.toRadians(number("lat_ts"));
            own.put(
                    "k_0",
                    Double.toString(Math.cos(latitude)
                            * ellipsoid.primeVerticalRadius(Math.sin(latitude))
                            / ellipsoid.semiMajor()));
        }
        return own.entrySet().stream()
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .toArray(String[]::new);
    }
}
