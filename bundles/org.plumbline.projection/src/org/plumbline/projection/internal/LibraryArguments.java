package org.plumbline.projection.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.network.earth.Ellipsoid;

/** A definition in the form in which Proj4J computes what PROJ does. */
final class LibraryArguments {
    /** Six degrees each. */
    private static final int UTM_ZONES = 60;

    private static final Set<String> FLAGS = Set.of("south", "no_uoff");

    /** In degrees. */
    static final double POLE = 90;

    /** Proj4J's conic grid takes a latitude of zero for one that is not given. */
    private static final String NEXT_TO_ZERO = "0.00000000000000000001";

    /** Proj4J's Krovak has Bessel's squared eccentricity, whatever it is told. */
    private static final double KROVAK_ECCENTRICITY = 0.006_674_372_230_614;

    /** The same for the co-latitude of the cone's axis, in degrees. */
    private static final double KROVAK_AXIS = 30.288_139_7;

    /** Sources round Bessel's figures differently, by less than this. */
    private static final double SAME_ECCENTRICITY = 1e-11;

    /** In degrees: the last place that the axis needs. */
    private static final double SAME_AXIS = 1e-7;

    /** In degrees: due east. */
    private static final double QUARTER_TURN = 90;

    /** In radians. Nearer to east or west than this, Proj4J's oblique Mercator divides by next to nothing. */
    private static final double SAME_AZIMUTH = 1e-7;

    private LibraryArguments() {}

    static String[] of(Definition definition) {
        Ellipsoid ellipsoid = Ellipsoids.ofProjection(definition);
        Map<String, String> arguments = Parameters.acting(definition);
        // Proj4J's own reading of degrees and minutes loses the sign of -0d30'.
        arguments.replaceAll((key, value) -> FLAGS.contains(key)
                ? ""
                : BigDecimal.valueOf(definition.number(key))
                        .stripTrailingZeros()
                        .toPlainString());
        arguments.put("proj", definition.method());
        arguments.put("a", Double.toString(ellipsoid.semiMajor()));
        arguments.put("es", Double.toString(ellipsoid.eccentricitySquared()));
        switch (definition.method()) {
            case "utm" -> {
                double zone = definition.number("zone");
                if (zone < 1 || zone > UTM_ZONES || zone % 1 != 0) {
                    throw new IllegalArgumentException("+zone must be a whole number from 1 to " + UTM_ZONES);
                }
            }
            // The plain one is a short series, which is millimetres off at the edge of a wide zone.
            case "tmerc" -> arguments.put("proj", ellipsoid.flattening() > 0 ? "etmerc" : "tmerc");
            // Proj4J ignores its latitude of true scale.
            case "merc" -> {
                double latitude = definition.angle("lat_ts");
                if (arguments.remove("lat_ts") != null && latitude != 0) {
                    double radius = Math.cos(latitude) * ellipsoid.primeVerticalRadius(Math.sin(latitude));
                    arguments.put("k_0", Double.toString(radius / ellipsoid.semiMajor()));
                }
            }
            case "lcc" -> stateParallels(definition, arguments);
            case "krovak" -> {
                if (Math.abs(ellipsoid.eccentricitySquared() - KROVAK_ECCENTRICITY) > SAME_ECCENTRICITY
                        || Math.abs(definition.number("alpha", KROVAK_AXIS) - KROVAK_AXIS) > SAME_AXIS) {
                    throw new IllegalArgumentException(
                            "Proj4J has Krovak's grid only with +ellps=bessel +alpha=30.2881397");
                }
            }
            case "stere" -> {
                refuseEquator(definition);
                stateTrueScale(definition, arguments);
            }
            case "omerc" -> {
                refuseEquator(definition);
                stateAzimuth(definition, arguments);
            }
            default -> {}
        }
        return arguments.entrySet().stream()
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .toArray(String[]::new);
    }

    private static void stateParallels(Definition definition, Map<String, String> arguments) {
        if (!definition.has("lat_0") && !definition.has("lat_2")) {
            // PROJ itself reads this in two ways.
            throw new IllegalArgumentException("+proj=lcc with one parallel needs +lat_0");
        }
        for (String key : List.of("lat_0", "lat_2")) {
            if (definition.has(key) && definition.angle(key) == 0) {
                arguments.put(key, NEXT_TO_ZERO);
            }
        }
    }

    private static void stateTrueScale(Definition definition, Map<String, String> arguments) {
        if (Math.abs(definition.number("lat_0")) == POLE) {
            arguments.putIfAbsent("lat_ts", Double.toString(definition.number("lat_0")));
        } else if (definition.has("lat_ts")) {
            throw new IllegalArgumentException("+lat_ts acts only in a grid about a pole, so give the scale with +k");
        }
    }

    private static void stateAzimuth(Definition definition, Map<String, String> arguments) {
        double azimuth = definition.number("alpha");
        if (Math.abs(Math.cos(Math.toRadians(azimuth))) < SAME_AZIMUTH
                && (azimuth != QUARTER_TURN || definition.has("no_uoff"))) {
            throw new IllegalArgumentException(
                    "a central line that runs east and west needs +alpha=90, and no +no_uoff");
        }
        arguments.putIfAbsent("gamma", Double.toString(azimuth));
        if (azimuth == 0) {
            // Proj4J refuses zero, with which site grids are turned, but computes a full turn correctly.
            arguments.put("alpha", "360");
        }
    }

    private static void refuseEquator(Definition definition) {
        if (definition.angle("lat_0") == 0) {
            throw new IllegalArgumentException("Proj4J cannot centre this method on the equator");
        }
    }
}
