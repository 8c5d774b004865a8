package org.plumbline.formats.internal.table;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What a cell measures, with the units that it may be stated in, as metres or radians. */
enum Measure {
    LENGTH(Map.of("m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3)),
    AREA(Map.of("m2", 1.0, "m²", 1.0, "m^2", 1.0, "mm2", 1e-6, "mm²", 1e-6, "mm^2", 1e-6)),
    ANGLE(Map.of(
            "gon",
            Math.PI / 200,
            "mgon",
            Math.PI / 200e3,
            "cc",
            Math.PI / 200e4,
            "deg",
            Math.PI / 180,
            "°",
            Math.PI / 180,
            "dms",
            Math.PI / 180,
            "arcsec",
            Math.PI / 648e3,
            "\"",
            Math.PI / 648e3,
            "rad",
            1.0,
            "mrad",
            1e-3));

    private final Map<String, Double> sizes;

    Measure(Map<String, Double> sizes) {
        this.sizes = sizes;
    }

    static boolean isUnit(String word) {
        return Arrays.stream(values()).anyMatch(measure -> measure.sizes.containsKey(word));
    }

    double size(String unit) {
        return sizes.getOrDefault(unit, Double.NaN);
    }

    String units() {
        return sizes.keySet().stream()
                .filter(unit -> unit.matches("[a-z2]+"))
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
