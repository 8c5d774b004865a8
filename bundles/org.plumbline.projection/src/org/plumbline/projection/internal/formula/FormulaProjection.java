package org.plumbline.projection.internal.formula;

import org.plumbline.network.earth.Projection;

/** A formula with its false origin. The way back is found by Newton's method, so it is the exact inverse of the way there. */
public record FormulaProjection(
        Formula formula, Origin origin, double centralMeridian, double falseNorth, double falseEast)
        implements Projection {
    /** In radians, about 6 cm: short against any grid's bending, and long against rounding. */
    private static final double DIFFERENCE = 1e-8;

    /** In radians. A longer step could leap to a part of the map that folds over this one. */
    private static final double LONGEST_STEP = 0.2;

    /** In metres. The caller refines what is left. */
    private static final double NEAR = 1e-5;

    /** Enough to cross the globe in the longest steps, and then to converge. */
    private static final int MOST_STEPS = 60;

    /** Just short of a pole, where a change of longitude would move nothing. */
    private static final double HIGHEST_LATITUDE = Math.PI / 2 - 2 * DIFFERENCE;

    @Override
    public double[] toGrid(double latitude, double longitude) {
        double[] grid = formula.project(latitude, Math.IEEEremainder(longitude - centralMeridian, 2 * Math.PI));
        return Double.isFinite(grid[0] + grid[1])
                ? new double[] {grid[0] + falseNorth, grid[1] + falseEast}
                : nowhere();
    }

    @Override
    public double[] toGeographic(double north, double east) {
        double[] place = start(north - falseNorth, east - falseEast);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] here = formula.project(place[0], place[1]);
            double missNorth = north - falseNorth - here[0];
            double missEast = east - falseEast - here[1];
            if (Math.hypot(missNorth, missEast) < NEAR) {
                return Math.abs(place[1]) <= Math.PI + DIFFERENCE
                        ? new double[] {place[0], place[1] + centralMeridian}
                        : nowhere();
            }
            double[] byLatitude = slope(here, place[0] + DIFFERENCE, place[1]);
            double[] byLongitude = slope(here, place[0], place[1] + DIFFERENCE);
            double area = byLatitude[0] * byLongitude[1] - byLatitude[1] * byLongitude[0];
            double northwards = (missNorth * byLongitude[1] - missEast * byLongitude[0]) / area;
            double eastwards = (missEast * byLatitude[0] - missNorth * byLatitude[1]) / area;
            double share = Math.min(1, LONGEST_STEP / Math.hypot(northwards, eastwards));
            place[0] = belowPoles(place[0] + share * northwards);
            place[1] += share * eastwards;
        }
        return nowhere();
    }

    /** The origin; or, for a grid about a pole, which has no north there, the place that the plain polar map gives. */
    private double[] start(double north, double east) {
        if (Math.abs(origin.latitude()) < HIGHEST_LATITUDE) {
            return new double[] {origin.latitude(), 0};
        }
        double side = Math.signum(origin.latitude());
        double fromPole = Math.hypot(north, east) / origin.ellipsoid().semiMajor();
        double latitude = belowPoles(origin.latitude() - side * fromPole);
        double[] onMeridian = formula.project(latitude, 0);
        double turn = Math.atan2(onMeridian[1], onMeridian[0]) - Math.atan2(east, north);
        return new double[] {latitude, Math.IEEEremainder(side * turn, 2 * Math.PI)};
    }

    private double[] slope(double[] here, double latitude, double longitude) {
        double[] there = formula.project(latitude, longitude);
        return new double[] {(there[0] - here[0]) / DIFFERENCE, (there[1] - here[1]) / DIFFERENCE};
    }

    private static double belowPoles(double latitude) {
        return Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude));
    }

    static double[] nowhere() {
        return new double[] {Double.NaN, Double.NaN};
    }
}
