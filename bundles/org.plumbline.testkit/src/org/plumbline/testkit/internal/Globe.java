package org.plumbline.testkit.internal;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.network.Kind;
import org.plumbline.network.Observation;

/** Lays a simulation's flat coordinates on the real Earth, with formulas of its own: GRS 80, UTM zone 32, and a sloping geoid. */
public final class Globe {
    /** The CRS of its grid. */
    public static final String CRS = "EPSG:25832";

    /** Of the zenith angles. */
    public static final double REFRACTION = 0.13;

    /** In metres. */
    private static final double SEMI_MAJOR = 6_378_137;

    /** That of GRS 80. */
    private static final double FLATTENING = 1 / 298.257_222_101;

    /** Of the first eccentricity. */
    private static final double SQUARED = FLATTENING * (2 - FLATTENING);

    /** The latitude and the longitude in degrees of the simulation's first point. It lies far enough east to show the convergence. */
    private static final double[] CORNER = {47, 11};

    /** N at that corner in metres, and its rise with a degree of latitude and of longitude. They are exact as floats. */
    private static final double[] GEOID = {48, -2.5, 1.75};

    /** The side of the geoid's grid in degrees, which holds the largest GNSS simulation. */
    private static final int REACH = 32;

    private Globe() {}

    /** A mark, by its latitude and longitude in radians and its height above the geoid. */
    public record Mark(double latitude, double longitude, double height) {
        /** The mark that stands for flat coordinates. */
        public static Mark of(double... flat) {
            return new Mark(Math.toRadians(CORNER[0]), Math.toRadians(CORNER[1]), 0)
                    .shifted(flat[0] - 100_000, flat[1] - 50_000, flat[2]);
        }

        public Mark shifted(double north, double east, double up) {
            return new Mark(
                    latitude + north / (meridian() + ellipsoidal()),
                    longitude + east / ((normal() + ellipsoidal()) * Math.cos(latitude)),
                    height + up);
        }

        private double normal() {
            return SEMI_MAJOR / Math.sqrt(1 - SQUARED * Math.pow(Math.sin(latitude), 2));
        }

        private double meridian() {
            return Math.pow(normal(), 3) * (1 - SQUARED) / (SEMI_MAJOR * SEMI_MAJOR);
        }

        public double ellipsoidal() {
            return height + separation(Math.toDegrees(latitude), Math.toDegrees(longitude));
        }

        public double[] geocentric(double ellipsoidalHeight) {
            double outward = (normal() + ellipsoidalHeight) * Math.cos(latitude);
            return new double[] {
                outward * Math.cos(longitude),
                outward * Math.sin(longitude),
                (normal() * (1 - SQUARED) + ellipsoidalHeight) * Math.sin(latitude)
            };
        }

        /** North, east and up. */
        public double[][] axes() {
            return axesAt(latitude, longitude);
        }

        private double[][] horizon() {
            double xi = -Math.toDegrees(GEOID[1]) / meridian();
            double eta = -Math.toDegrees(GEOID[2]) / (normal() * Math.cos(latitude));
            return axesAt(latitude + xi, longitude + eta / Math.cos(latitude));
        }

        /** North and east, by Krüger's series. */
        public double[] grid() {
            double third = FLATTENING / (2 - FLATTENING);
            double[][] terms = {
                {1 / 2.0, -2 / 3.0, 5 / 16.0, 41 / 180.0},
                {0, 13 / 48.0, -3 / 5.0, 557 / 1440.0},
                {0, 0, 61 / 240.0, -103 / 140.0},
                {0, 0, 0, 49_561 / 161_280.0}
            };
            double eccentricity = Math.sqrt(SQUARED);
            double conformal =
                    Math.sinh(artanh(Math.sin(latitude)) - eccentricity * artanh(eccentricity * Math.sin(latitude)));
            double fromMeridian = longitude - Math.toRadians(9);
            double[] sphere = {
                Math.atan2(conformal, Math.cos(fromMeridian)), artanh(Math.sin(fromMeridian) / Math.hypot(1, conformal))
            };
            double[] sums = sphere.clone();
            for (int order = 1; order <= terms.length; order++) {
                double[] row = terms[order - 1];
                double factor = third * (row[0] + third * (row[1] + third * (row[2] + third * row[3])));
                sums[0] += factor * Math.sin(2 * order * sphere[0]) * Math.cosh(2 * order * sphere[1]);
                sums[1] += factor * Math.cos(2 * order * sphere[0]) * Math.sinh(2 * order * sphere[1]);
            }
            double radius = 0.9996 * SEMI_MAJOR / (1 + third) * (1 + third * third / 4 + Math.pow(third, 4) / 64);
            return new double[] {radius * sums[0], 500_000 + radius * sums[1]};
        }
    }

    private static double artanh(double value) {
        return (Math.log1p(value) - Math.log1p(-value)) / 2;
    }

    private static double separation(double latitude, double longitude) {
        return GEOID[0] + GEOID[1] * (latitude - CORNER[0]) + GEOID[2] * (longitude - CORNER[1]);
    }

    private static double[][] axesAt(double latitude, double longitude) {
        double sin = Math.sin(latitude);
        double cos = Math.cos(latitude);
        return new double[][] {
            {-sin * Math.cos(longitude), -sin * Math.sin(longitude), cos},
            {-Math.sin(longitude), Math.cos(longitude), 0},
            {cos * Math.cos(longitude), cos * Math.sin(longitude), sin}
        };
    }

    /** What an observation between two marks reads without errors. A direction is its azimuth, and a vector's part is geocentric. */
    public static double reading(Observation observation, Mark from, Mark to) {
        double mean = (from.ellipsoidal() + to.ellipsoidal()) / 2;
        double[] line = DenseAlgebra.difference(to.geocentric(to.ellipsoidal()), from.geocentric(from.ellipsoidal()));
        if (observation.kind().axis() >= 0) {
            return observation.kind() == Kind.HEIGHT_DIFFERENCE
                    ? to.height - from.height
                    : line[observation.kind().axis()];
        }
        DenseAlgebra.addMultiple(line, observation.targetHeight(), to.horizon()[2]);
        DenseAlgebra.addMultiple(line, -observation.instrumentHeight(), from.horizon()[2]);
        double[] sight = DenseAlgebra.times(from.horizon(), line);
        double level = Math.hypot(sight[0], sight[1]);
        double[] chord = DenseAlgebra.difference(to.geocentric(mean), from.geocentric(mean));
        return switch (observation.kind()) {
            case DISTANCE -> Math.sqrt(DenseAlgebra.dot(chord, chord));
            case SLOPE_DISTANCE -> Math.hypot(level, sight[2]);
            case ZENITH_ANGLE ->
                Math.atan2(level, sight[2]) - REFRACTION * level / (2 * Math.sqrt(from.meridian() * from.normal()));
            default -> Math.atan2(sight[1], sight[0]);
        };
    }

    /** The geoid as a GTX file, with a node at every degree. */
    public static byte[] geoid() {
        ByteBuffer file = ByteBuffer.allocate(4 * Double.BYTES + 2 * Integer.BYTES + REACH * REACH * Float.BYTES);
        file.putDouble(CORNER[0] - 2)
                .putDouble(CORNER[1] - 2)
                .putDouble(1)
                .putDouble(1)
                .putInt(REACH)
                .putInt(REACH);
        IntStream.range(0, REACH * REACH)
                .forEach(node -> file.putFloat(
                        (float) separation(CORNER[0] - 2 + Math.floorDiv(node, REACH), CORNER[1] - 2 + node % REACH)));
        return file.array();
    }
}
