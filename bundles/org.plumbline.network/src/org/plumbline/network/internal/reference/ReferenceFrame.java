package org.plumbline.network.internal.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.earth.Ellipsoid;

/**
 * A reference frame that is known by its name. The parameters are those of the EPSG dataset, by IOGP, whose codes stand beside them.
 *
 * @param codes those of its geographic, three-dimensional and geocentric systems
 * @param fromHub from ITRF2014; null if no similarity leads here
 */
public record ReferenceFrame(
        String name, List<Integer> codes, Ellipsoid ellipsoid, Nature nature, @Nullable Transformation fromHub) {
    /** What a frame's coordinates mean. */
    public enum Nature {
        /** The plates move in it, so coordinates need an epoch. */
        GLOBAL,
        /** It moves with its plate. */
        PLATE_FIXED,
        /** Its name covers several frames that differ by decimetres, and the route is that of one of them. */
        ENSEMBLE
    }

    private static final Ellipsoid AUSTRALIAN_NATIONAL = new Ellipsoid(6_378_160, 1 / 298.25);

    /** What the frames before 2000 have in common. */
    private static final Transformation EARLY =
            Transformation.of(2010, 0, 0, 0, 0, 0, 0.26, 0, 0.1, -0.5, -3.3, 0, 0, 0.02, 0.12);

    private static final Transformation AUSTRALIAN_PLATE = Transformation.of(
                    2020, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1.50379, 1.18346, 1.20716, 0)
            .turningTheFrame();

    /** EPSG:7790, 8078, 8075 and 8073, reversed. */
    private static final Transformation ITRF2008 =
            Transformation.of(2010, 1.6, 1.9, 2.4, 0, 0, 0, -0.02, 0, 0, -0.1, 0, 0, 0, 0.03);

    private static final Transformation ITRF2000 =
            Transformation.of(2010, 0.7, 1.2, -26.1, 0, 0, 0, 2.12, 0.1, 0.1, -1.9, 0, 0, 0, 0.11);
    private static final Transformation ITRF94 = early(7.4, -0.5, -62.8, 0, 3.8);
    private static final Transformation ITRF92 = early(15.4, 1.5, -70.8, 0, 3.09);

    /** EPSG:9991. */
    private static final Transformation ITRF2020 =
            Transformation.of(2015, 1.4, 0.9, -1.4, 0, 0, 0, 0.42, 0, 0.1, -0.2, 0, 0, 0, 0);

    /** EPSG:8405. */
    private static final Transformation ETRF2000 = Transformation.of(
            2010, 54.7, 52.2, -74.1, 1.701, 10.29, -16.632, 2.12, 0.1, 0.1, -1.9, 0.081, 0.49, -0.792, 0.11);

    private static final List<ReferenceFrame> ALL = List.of(
            global("ITRF2020", ITRF2020, 9990, 9989, 9988),
            global("ITRF2014", Transformation.NONE, 9000, 7912, 7789),
            global("ITRF2008", ITRF2008, 8999, 7911, 5332),
            // EPSG:8079 down to 8069, reversed.
            global(
                    "ITRF2005",
                    Transformation.of(2010, 2.6, 1, -2.3, 0, 0, 0, 0.92, 0.3, 0, -0.1, 0, 0, 0, 0.03),
                    8998,
                    7910,
                    4896),
            global("ITRF2000", ITRF2000, 8997, 7909, 4919),
            global("ITRF97", ITRF94, 8996, 7908, 4918),
            global("ITRF96", ITRF94, 8995, 7907, 4917),
            global("ITRF94", ITRF94, 8994, 7906, 4916),
            global(
                    "ITRF93",
                    Transformation.of(
                            2010, -50.4, 3.3, -60.2, -2.81, -3.38, 0.4, 4.29, -2.8, -0.1, -2.5, -0.11, -0.19, 0.07,
                            0.12),
                    8993,
                    7905,
                    4915),
            global("ITRF92", ITRF92, 8992, 7904, 4914),
            global("ITRF91", early(27.4, 15.5, -76.8, 0, 4.49), 8991, 7903, 4913),
            global("ITRF90", early(25.4, 11.5, -92.8, 0, 4.79), 8990, 7902, 4912),
            global("ITRF89", early(30.4, 35.5, -130.8, 0, 8.19), 8989, 7901, 4911),
            global("ITRF88", early(25.4, -0.5, -154.8, 0.1, 11.29), 8988, 7900, 4910),
            // The realisations of IGS and of WGS 84 are each aligned to an ITRF.
            global("IGS20", ITRF2020, 10178, 10177, 10176),
            global("IGb14", Transformation.NONE, 9380, 9379, 9378),
            global("IGS14", Transformation.NONE, 9019, 9018, 8227),
            global("IGb08", ITRF2008, 9017, 9016, 9015),
            global("IGS08", ITRF2008, 9014, 9013, 6934),
            gps("G2296", ITRF2020, 10606, 10605, 10604),
            gps("G2139", Transformation.NONE, 9755, 9754, 9753),
            gps("G1762", ITRF2008, 9057, 7665, 7664),
            gps("G1674", ITRF2008, 9056, 7663, 7662),
            gps("G1150", ITRF2000, 9055, 7661, 7660),
            gps("G873", ITRF94, 9054, 7659, 7658),
            gps("G730", ITRF92, 9053, 7657, 7656),
            new ReferenceFrame(
                    "WGS 84", List.of(4326, 4979, 4978), Ellipsoid.WGS84, Nature.ENSEMBLE, Transformation.NONE),
            new ReferenceFrame("ETRS89", List.of(4258, 4937, 4936), Ellipsoid.GRS80, Nature.ENSEMBLE, ETRF2000),
            plateFixed("ETRF2000", ETRF2000, 9067, 7931, 7930),
            // EPSG:8366, 8049, 9682 and 8970.
            plateFixed(
                    "ETRF2014",
                    Transformation.of(1989, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.085, 0.531, -0.77, 0),
                    9069,
                    8403,
                    8401),
            plateFixed("GDA2020", australian(0, 0, 0, 0, 0, 0, 0), 7844, 7843, 7842),
            plateFixed("GDA94", australian(-61.55, 10.87, 40.19, 39.4924, 32.7221, 32.8979, 9.994), 4283, 4939, 4938),
            plateFixed(
                    "NAD83(2011)",
                    Transformation.of(
                                    2010, 1005.3, -1909.2, -541.6, 26.7814, -0.4203, 10.9321, 0.37, 0.8, -0.6, -1.4,
                                    0.0667, -0.7574, -0.0513, -0.07)
                            .turningTheFrame(),
                    6318,
                    6319,
                    6317),
            new ReferenceFrame("AGD66", List.of(4202), AUSTRALIAN_NATIONAL, Nature.PLATE_FIXED, null),
            new ReferenceFrame("AGD84", List.of(4203), AUSTRALIAN_NATIONAL, Nature.PLATE_FIXED, null));

    private static Transformation early(double x, double y, double z, double turnAboutX, double scale) {
        return Transformation.of(2010, x, y, z, turnAboutX, 0, 0, scale, 0, 0, 0, 0, 0, 0, 0)
                .then(EARLY);
    }

    private static Transformation australian(double... parameters) {
        return Transformation.of(2020, Arrays.copyOf(parameters, 2 * parameters.length))
                .turningTheFrame()
                .then(AUSTRALIAN_PLATE);
    }

    private static ReferenceFrame global(String name, Transformation fromHub, Integer... codes) {
        return new ReferenceFrame(name, List.of(codes), Ellipsoid.GRS80, Nature.GLOBAL, fromHub);
    }

    private static ReferenceFrame gps(String week, Transformation fromHub, Integer... codes) {
        return new ReferenceFrame("WGS 84 (" + week + ")", List.of(codes), Ellipsoid.WGS84, Nature.GLOBAL, fromHub);
    }

    private static ReferenceFrame plateFixed(String name, Transformation fromHub, Integer... codes) {
        return new ReferenceFrame(name, List.of(codes), Ellipsoid.GRS80, Nature.PLATE_FIXED, fromHub);
    }

    /** By its name, however that is spaced, or by an EPSG code. */
    public static Optional<ReferenceFrame> named(String text) {
        String key = key(text);
        return ALL.stream()
                .filter(frame ->
                        key(frame.name).equals(key) || frame.codes.stream().anyMatch(code -> key.equals("EPSG" + code)))
                .findFirst();
    }

    /** Whether two names mean one frame. */
    public static boolean areSame(String first, String second) {
        return key(named(first).map(ReferenceFrame::name).orElse(first))
                .equals(key(named(second).map(ReferenceFrame::name).orElse(second)));
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "").replaceFirst("^ITRF19", "ITRF");
    }

    public static List<String> names() {
        return ALL.stream().map(ReferenceFrame::name).toList();
    }

    /** Whether the plates move in it. */
    boolean isGlobal() {
        return nature == Nature.GLOBAL || ellipsoid.equals(Ellipsoid.WGS84);
    }

    /** The same by a frame's name; false for one that is not known. */
    public static boolean isGlobal(String name) {
        return named(name).filter(frame -> frame.isGlobal()).isPresent();
    }

    /** That of its latitudes and longitudes. */
    public String code() {
        return "EPSG:" + codes.get(0);
    }
}
