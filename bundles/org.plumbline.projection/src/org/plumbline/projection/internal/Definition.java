package org.plumbline.projection.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.plumbline.model.text.Numbers;

/** A PROJ string (G2). What is wrong with one is thrown as an {@link IllegalArgumentException}, in words for the user. */
final class Definition {
    /** No part of the method: coordinates stay on their own datum, and are north and east in metres. */
    private static final Set<String> BESIDE_THE_METHOD =
            Set.of(("proj datum towgs84 nadgrids geoidgrids geoid_crs units"
                            + " to_meter vunits vto_meter axis pm title no_defs wktext type ellps a b rf f es R R_A czech north")
                    .split(" ", -1));

    /** EPSG's figures for the prime meridians that Proj4J lacks or has otherwise, in degrees. */
    private static final Map<String, String> MERIDIANS =
            Map.of("paris", "2.33722917", "madrid", "-3.687375", "copenhagen", "12.577875");

    /** EPSG's names for the datums that PROJ calls otherwise. */
    private static final Map<String, String> DATUMS =
            Map.of("OSGB36", "OSGB 1936", "potsdam", "DHDN", "hermannskogel", "MGI", "ire65", "TM65");

    private static final Map<String, String> SYNONYMS = Map.of("k", "k_0", "no_off", "no_uoff");

    private static final Map<String, Double> UNITS = Map.of(
            "m",
            1.0,
            "km",
            1000.0,
            "ft",
            0.3048,
            "us-ft",
            1200.0 / 3937,
            "yd",
            0.9144,
            "ch",
            20.1168,
            "link",
            0.201_168);

    private final Map<String, String> parameters = new LinkedHashMap<>();

    Definition(String text) {
        for (String word : text.strip().split("\\s+", -1)) {
            String[] pair = word.replaceFirst("^\\+", "").split("=", 2);
            String key = SYNONYMS.getOrDefault(pair[0], pair[0]);
            String value = pair.length > 1 ? pair[1] : "";
            String earlier = parameters.put(key, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new IllegalArgumentException("+" + pair[0] + " is given twice");
            }
        }
        parameters.remove("");
        if (has("init")) {
            throw new IllegalArgumentException("+init is not read, so write the code alone, as in EPSG:25832");
        }
        if (has("north") && has("south")) {
            throw new IllegalArgumentException("it has both +north and +south");
        }
    }

    /** A copy in which the parameters of another PROJ string replace these, or are added. */
    Definition with(String changes) {
        Definition changed = new Definition(changes);
        parameters.forEach(changed.parameters::putIfAbsent);
        return changed;
    }

    boolean has(String key) {
        return parameters.containsKey(key);
    }

    /** Empty if it is not given. */
    String text(String key) {
        return parameters.getOrDefault(key, "");
    }

    double number(String key) {
        double value = Numbers.parse(text(key));
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("+" + key + (has(key) ? " must be a decimal number" : " is missing"));
        }
        return value;
    }

    double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    /** In radians; zero if it is not given. */
    double angle(String key) {
        return Math.toRadians(number(key, 0));
    }

    String method() {
        return text("proj");
    }

    /** A copy of the parameters that belong to the method. The scale is always "k_0". */
    Map<String, String> methodParameters() {
        Map<String, String> own = new LinkedHashMap<>(parameters);
        own.keySet().removeAll(BESIDE_THE_METHOD);
        return own;
    }

    boolean isGrid() {
        return !method().matches("longlat|latlong|lonlat|latlon|geocent");
    }

    /** In metres. */
    double unit() {
        if (has("to_meter")) {
            return number("to_meter");
        }
        Double unit = UNITS.get(parameters.getOrDefault("units", "m"));
        if (unit == null) {
            throw new IllegalArgumentException(
                    "the unit '" + text("units") + "' is not known, so give its size with +to_meter");
        }
        return unit;
    }

    boolean countsSouthAndWest() {
        if (has("axis") && !text("axis").matches("(en|ne|ws|sw)u")) {
            throw new IllegalArgumentException(
                    "+axis=" + text("axis") + " is not read, so leave it out and state 'axes:' above the table");
        }
        return text("axis").matches("(ws|sw)u") || has("czech");
    }

    /** EPSG begins each system's name with that of its datum. A prime meridian in brackets makes no other frame. */
    String frame(String name) {
        String datum = name.isEmpty() ? statedDatum() : name.split(" [/+] ", 2)[0];
        return has("pm") ? datum.replaceFirst(" \\([^()]*\\)$", "") : datum;
    }

    /** A shift to WGS 84 tells one datum from another, though it is never applied. */
    private String statedDatum() {
        if (has("datum") || text("towgs84").matches("[-+0.,]*")) {
            return DATUMS.getOrDefault(text("datum"), text("datum"));
        }
        return "the datum of +towgs84=" + text("towgs84").replaceFirst("(,0)+$", "");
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
}
