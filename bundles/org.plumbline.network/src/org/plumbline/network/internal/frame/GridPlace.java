package org.plumbline.network.internal.frame;

import java.util.Optional;
import java.util.function.Function;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Projection;

/**
 * A position in a grid, and how the grid coordinates change with a metre along true north and along true east.
 *
 * @param northByEast the change of the grid's north with a metre eastwards
 */
public record GridPlace(
        double north, double east, double northByNorth, double eastByNorth, double northByEast, double eastByEast) {
    /** In metres. Rounding and the grid's own bending then both stay below 0.01 ppm. */
    private static final double STEP = 0.5;

    /** In metres: what doubles resolve of grid coordinates, with some room. */
    private static final double RESOLVED = 2e-8;

    /** In metres. If refining leaves more than this, the coordinates lie where the projection has no inverse. */
    private static final double REACHED = 1e-5;

    /** Each step squares the error, so two nearly always do. */
    private static final int MOST_STEPS = 5;

    public static GridPlace of(Footpoint place, Function<LocalAxes, double[]> grid) {
        double[] here = grid.apply(place.axes());
        double[] north = grid.apply(place.shifted(STEP, 0));
        // A parallel bends away from true east, and sharply so near a pole.
        double bend = STEP * STEP * place.axes().sinLatitude() / (2 * place.parallelRadius());
        double[] east = grid.apply(place.shifted(-bend, STEP));
        return new GridPlace(
                here[0],
                here[1],
                (north[0] - here[0]) / STEP,
                (north[1] - here[1]) / STEP,
                (east[0] - here[0]) / STEP,
                (east[1] - here[1]) / STEP);
    }

    public static Function<LocalAxes, double[]> in(Projection projection) {
        return axes -> projection.toGrid(axes.latitude(), axes.longitude());
    }

    /** The position whose image is exactly these grid coordinates, so that a fixed point comes out as it went in. */
    public static Optional<LocalAxes> inverse(Projection projection, Ellipsoid ellipsoid, double north, double east) {
        double[] rough = projection.toGeographic(north, east);
        LocalAxes axes = LocalAxes.at(rough[0], rough[1]);
        for (int step = 0; Double.isFinite(axes.sinLatitude() + axes.sinLongitude()); step++) {
            double[] image = in(projection).apply(axes);
            double miss = Math.abs(north - image[0]) + Math.abs(east - image[1]);
            if (miss < RESOLVED || step == MOST_STEPS) {
                return miss < REACHED ? Optional.of(axes) : Optional.empty();
            }
            Footpoint place = new Footpoint(ellipsoid, axes, 0);
            double[] shift = of(place, in(projection)).onGround(north - image[0], east - image[1]);
            axes = place.shifted(shift[0], shift[1]);
        }
        return Optional.empty();
    }

    /** The shift along true north and east that changes the grid coordinates by so much. */
    public double[] onGround(double gridNorth, double gridEast) {
        double area = northByNorth * eastByEast - northByEast * eastByNorth;
        return new double[] {
            (eastByEast * gridNorth - northByEast * gridEast) / area,
            (northByNorth * gridEast - eastByNorth * gridNorth) / area
        };
    }

    /** The grid's length of a metre. Where it depends on the direction, this is the mean along north and east. */
    public double scaleFactor() {
        return (Math.sqrt(northByNorth * northByNorth + eastByNorth * eastByNorth)
                        + Math.sqrt(northByEast * northByEast + eastByEast * eastByEast))
                / 2;
    }

    /** The largest scale in any direction less the smallest. It is zero in a conformal grid. */
    public double scaleSpread() {
        return Math.min(
                Math.hypot(northByNorth - eastByEast, eastByNorth + northByEast),
                Math.hypot(northByNorth + eastByEast, eastByNorth - northByEast));
    }

    /** The clockwise angle from true north to the grid's north, which an azimuth has beyond its grid bearing (G11). */
    public double convergence() {
        return -Math.atan2(eastByNorth, northByNorth);
    }
}
