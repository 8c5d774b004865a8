package org.plumbline.network.internal.reference;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.network.internal.frame.Helmert;

/** The transformations between reference frames, and the motions of the plates. */
public final class Routes {
    /** Australia's own routes from the older ITRFs to GDA94, EPSG:6276 to 6280, which turn the coordinate frame. */
    private static final Map<String, Transformation> TO_GDA94 = Map.of(
            "ITRF2008",
                    Transformation.of(
                            1994, -84.68, -19.42, 32.01, -0.4254, 2.2578, 2.4015, 9.71, 1.42, 1.34, 0.9, 1.5461, 1.182,
                            1.1551, 0.109),
            "ITRF2005",
                    Transformation.of(
                            1994, -79.73, -6.86, 38.03, -0.0351, 2.1211, 2.1411, 6.636, 2.25, -0.62, -0.56, 1.4707,
                            1.1443, 1.1701, 0.294),
            "ITRF2000",
                    Transformation.of(
                            1994, -45.91, -29.85, -20.37, -1.6705, 0.4594, 1.9356, 7.07, -4.66, 3.55, 11.24, 1.7454,
                            1.4868, 1.224, 0.249),
            "ITRF97",
                    Transformation.of(
                            1994, -14.63, -27.62, -25.32, -1.7893, -0.6047, 0.9962, 6.695, -8.6, 0.36, 11.25, 1.6394,
                            1.5198, 1.3801, 0.007),
            "ITRF96",
                    Transformation.of(
                            1994, 24.54, -36.43, -68.12, -2.7359, -2.0431, 0.3731, 6.901, -21.8, 4.71, 26.27, 2.0203,
                            2.1735, 1.629, 0.388));

    /** The plate motion model of ITRF2014 (Altamimi and others, 2017), in mas a year. */
    private static final Map<String, Transformation> PLATES = new TreeMap<>(Map.ofEntries(
            plate("Antarctica", -0.248, -0.324, 0.675),
            plate("Arabia", 1.154, -0.136, 1.444),
            plate("Australia", 1.510, 1.182, 1.215),
            plate("Eurasia", -0.085, -0.531, 0.770),
            plate("India", 1.154, -0.005, 1.454),
            plate("Nazca", -0.333, -1.544, 1.623),
            plate("North America", 0.024, -0.694, -0.063),
            plate("Nubia", 0.099, -0.614, 0.733),
            plate("Pacific", -0.409, 1.047, -2.169),
            plate("South America", -0.270, -0.301, -0.140),
            plate("Somalia", -0.121, -0.794, 0.884)));

    private Routes() {}

    private static Map.Entry<String, Transformation> plate(String name, double aboutX, double aboutY, double aboutZ) {
        return Map.entry(name, Transformation.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, aboutX, aboutY, aboutZ, 0));
    }

    public static List<String> plates() {
        return List.copyOf(PLATES.keySet());
    }

    /** The plate's own name, if the text is one. */
    public static Optional<String> plateNamed(String text) {
        String letters = text.replaceAll("\\P{L}", "");
        return PLATES.keySet().stream()
                .filter(name -> name.replace(" ", "").equalsIgnoreCase(letters))
                .findFirst();
    }

    /** How a known plate carries a point in so many years. */
    static Helmert drift(String plate, double years) {
        return Objects.requireNonNull(PLATES.get(plate)).at(years);
    }

    static Optional<Transformation> between(ReferenceFrame from, ReferenceFrame to) {
        if (from.equals(to)) {
            return Optional.of(Transformation.NONE);
        }
        return toGda94(from, to)
                .or(() -> toGda94(to, from).map(Transformation::reversed))
                .or(() -> {
                    Transformation out = from.fromHub();
                    Transformation in = to.fromHub();
                    return out == null || in == null
                            ? Optional.empty()
                            : Optional.of(out.reversed().then(in));
                });
    }

    private static Optional<Transformation> toGda94(ReferenceFrame from, ReferenceFrame to) {
        return Optional.ofNullable("GDA94".equals(to.name()) ? TO_GDA94.get(from.name()) : null)
                .map(Transformation::turningTheFrame);
    }
}
