package org.plumbline.geoid.internal;

import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Undulation;

/**
 * Nodes at even steps of latitude and longitude, in degrees, with rows running north and columns east (G4).
 *
 * @param bands 1 if the nodes hold N alone, and 3 if they hold xi and eta in radians too
 */
record Lattice(
        double south,
        double west,
        double latitudeStep,
        double longitudeStep,
        int rows,
        int columns,
        int bands,
        Nodes nodes) {
    /** As a share of a cell. A place this little outside lies on the edge, but for rounding. */
    private static final double ON_EDGE = 1e-9;

    /** As a share of a cell. Steps are stored with few digits, so those of a global grid miss the full circle by up to this. */
    private static final double CLOSES = 0.01;

    /** In metres. Formats mark a void by figures such as -9999, and no geoid comes near this. */
    private static final double LARGEST_SEPARATION = 900;

    /** In degrees. */
    private static final double CIRCLE = 360;

    /** The figures of the nodes; NaN where there is none. */
    @FunctionalInterface
    interface Nodes {
        double at(int row, int column, int band);
    }

    /** The weights of the nodes from one before a cell to two after it, and their derivatives along the cell. */
    private record Weights(double[] values, double[] slopes) {
        static Weights linear(double share) {
            return new Weights(new double[] {0, 1 - share, share, 0}, new double[] {0, -1, 1, 0});
        }

        /** Those of a Catmull-Rom spline. */
        static Weights cubic(double share) {
            double square = share * share;
            double cube = square * share;
            return new Weights(
                    new double[] {
                        (2 * square - cube - share) / 2,
                        (3 * cube - 5 * square + 2) / 2,
                        (4 * square - 3 * cube + share) / 2,
                        (cube - square) / 2
                    },
                    new double[] {
                        (4 * share - 3 * square - 1) / 2,
                        (9 * square - 10 * share) / 2,
                        (8 * share - 9 * square + 1) / 2,
                        (3 * square - 2 * share) / 2
                    });
        }
    }

    /** Whether the figures can be those of a grid on the Earth. */
    boolean isPlausible() {
        return rows > 1
                && columns > 1
                && latitudeStep > 0
                && longitudeStep > 0
                && south >= -CIRCLE / 4 - latitudeStep
                && south + (rows - 2) * latitudeStep <= CIRCLE / 4
                && Math.abs(west) <= CIRCLE
                && (columns - 1) * longitudeStep < 2 * CIRCLE;
    }

    Undulation at(double latitude, double longitude, Ellipsoid ellipsoid) {
        double circle = CIRCLE / longitudeStep;
        double north = (Math.toDegrees(latitude) - south) / latitudeStep;
        double east = (Math.toDegrees(longitude) - west) / longitudeStep;
        east -= circle * Math.floor((east + ON_EDGE) / circle);
        int period = columns + CLOSES >= circle && Math.abs(circle - Math.rint(circle)) < CLOSES
                ? (int) Math.rint(circle)
                : 0;
        if (!(north > -ON_EDGE && north < rows - 1 + ON_EDGE && (period > 0 || east < columns - 1 + ON_EDGE))) {
            return Undulation.UNKNOWN;
        }
        int row = Math.min((int) north, rows - 2);
        int column = period > 0 ? (int) east : Math.min((int) east, columns - 2);
        Weights across = row > 0 && row < rows - 2 ? Weights.cubic(north - row) : Weights.linear(north - row);
        Weights along = period > 0 || (column > 0 && column < columns - 2)
                ? Weights.cubic(east - column)
                : Weights.linear(east - column);
        double[] sums = sums(row, column, period, across, along);
        // Beside a void, as at a coast, the cell's own corners may still be there.
        if (Double.isNaN(sums[0])) {
            sums = sums(row, column, period, Weights.linear(north - row), Weights.linear(east - column));
        }
        if (Double.isNaN(sums[0])) {
            return Undulation.UNKNOWN;
        }
        if (Double.isFinite(sums[1] + sums[2]) && (sums[1] != 0 || sums[2] != 0)) {
            return new Undulation(sums[0], sums[1], sums[2]);
        }
        double sine = Math.sin(latitude);
        return new Undulation(
                sums[0],
                -sums[3] / (Math.toRadians(latitudeStep) * ellipsoid.meridianRadius(sine)),
                -sums[4] / (Math.toRadians(longitudeStep) * ellipsoid.primeVerticalRadius(sine) * Math.cos(latitude)));
    }

    /** N, xi and eta, and the change of N over a row and over a column. */
    private double[] sums(int row, int column, int period, Weights across, Weights along) {
        double[] sums = new double[5];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                if ((across.values[i] == 0 && across.slopes[i] == 0)
                        || (along.values[j] == 0 && along.slopes[j] == 0)) {
                    continue;
                }
                int wrapped = period > 0 ? Math.floorMod(column + j - 1, period) : column + j - 1;
                double stored = nodes.at(row + i - 1, wrapped, 0);
                double separation = Math.abs(stored) < LARGEST_SEPARATION ? stored : Double.NaN;
                sums[0] += across.values[i] * along.values[j] * separation;
                for (int band = 1; band < bands; band++) {
                    sums[band] += across.values[i] * along.values[j] * nodes.at(row + i - 1, wrapped, band);
                }
                sums[3] += across.slopes[i] * along.values[j] * separation;
                sums[4] += across.values[i] * along.slopes[j] * separation;
            }
        }
        return sums;
    }
}
