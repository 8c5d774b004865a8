package org.plumbline.projection.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The parameters of a method that EPSG's grids use. Proj4J would pass over others without a word, and fill in missing ones otherwise
 * than PROJ does.
 */
record Parameters(String needed, String optional) {
    private static final String ORIGIN = "lat_0 lon_0 x_0 y_0";
    private static final String SCALED = ORIGIN + " k_0";
    private static final Parameters KROVAK = new Parameters("lat_0 lon_0 k_0", "x_0 y_0 alpha");

    private static final Map<String, Parameters> BY_METHOD = Map.ofEntries(
            Map.entry("utm", new Parameters("zone", "south")),
            Map.entry("tmerc", new Parameters("", SCALED)),
            Map.entry("etmerc", new Parameters("", SCALED)),
            Map.entry("lcc", new Parameters("lat_1", SCALED + " lat_2")),
            Map.entry("lcca", new Parameters("lat_0", "lon_0 x_0 y_0 k_0 lat_1")),
            Map.entry("aea", new Parameters("lat_1 lat_2", ORIGIN)),
            Map.entry("laea", new Parameters("", ORIGIN)),
            Map.entry("cea", new Parameters("", "lon_0 x_0 y_0 lat_ts")),
            Map.entry("merc", new Parameters("", "lon_0 x_0 y_0 k_0 lat_ts")),
            Map.entry("omerc", new Parameters("lat_0 lonc alpha", "x_0 y_0 k_0 gamma no_uoff")),
            Map.entry("somerc", new Parameters("", SCALED)),
            Map.entry("stere", new Parameters("lat_0", "lon_0 x_0 y_0 k_0 lat_ts")),
            Map.entry("sterea", new Parameters("", SCALED)),
            Map.entry("krovak", KROVAK),
            Map.entry("mod_krovak", KROVAK),
            Map.entry("nzmg", new Parameters("", ORIGIN)),
            Map.entry("aeqd", new Parameters("lat_0", "lon_0 x_0 y_0 guam")),
            Map.entry("cass", new Parameters("", ORIGIN + " hyperbolic")),
            Map.entry("bonne", new Parameters("lat_1", "lon_0 x_0 y_0")),
            Map.entry("poly", new Parameters("", ORIGIN)),
            Map.entry("col_urban", new Parameters("", ORIGIN + " h_0")),
            Map.entry("labrd", new Parameters("", SCALED + " azi")),
            Map.entry("ortho", new Parameters("", SCALED + " alpha")),
            Map.entry("eqc", new Parameters("", ORIGIN + " lat_ts")),
            Map.entry("eqearth", new Parameters("", "lon_0 x_0 y_0")));

    /** The parameters that act: all, for a method that is not listed. */
    static Map<String, String> acting(Definition definition) {
        Map<String, String> given = definition.methodParameters();
        Optional.ofNullable(BY_METHOD.get(definition.method()))
                .ifPresent(known -> given.keySet().retainAll(known.taken()));
        return given;
    }

    private List<String> taken() {
        return List.of((needed + " " + optional).strip().split(" ", -1));
    }

    /** Refuses a definition that lacks a parameter, or has one that would do nothing. */
    static void check(Definition definition) {
        Parameters known = BY_METHOD.get(definition.method());
        if (known == null) {
            return;
        }
        List<String> taken = known.taken();
        for (String key : definition.methodParameters().keySet()) {
            if (!taken.contains(key) && !isNeutral(definition, key)) {
                throw new IllegalArgumentException("+proj=" + definition.method() + " takes no +" + key + ", but only +"
                        + String.join(" +", taken));
            }
        }
        for (String key : known.needed.split(" ", -1)) {
            if (!key.isEmpty() && !definition.has(key)) {
                throw new IllegalArgumentException("+proj=" + definition.method() + " needs +" + key);
            }
        }
        if (!(definition.number("k_0", 1) > 0)) {
            throw new IllegalArgumentException("the scale +k must be positive");
        }
        if (taken.contains("lat_ts")
                && Math.abs(definition.number("lat_ts", LibraryArguments.POLE)) != LibraryArguments.POLE
                && definition.number("k_0", 1) != 1) {
            throw new IllegalArgumentException("+lat_ts and +k both set the scale");
        }
    }

    /** Other programs write such values for every method. */
    private static boolean isNeutral(Definition definition, String key) {
        return definition.text(key).matches(("k_0".equals(key) ? "1" : "0") + "(\\.0*)?");
    }
}
