package org.plumbline.projection.internal;

import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.parser.Proj4Parser;
import org.plumbline.network.earth.Projection;

/** A projection of Proj4J's. Some of those keep figures between steps, so each thread has its own. */
final class LibraryProjection implements Projection {
    @SuppressWarnings("ThreadLocalUsage") // Each grid needs its own, and they go with it.
    private final ThreadLocal<org.locationtech.proj4j.proj.Projection> own;

    /** The longitude from which the library is to count. */
    private final double meridian;

    /** What is added to the library's north and east. */
    private final double[] offset = new double[2];

    LibraryProjection(Definition given) {
        // Proj4J's azimuthal equidistant grid has no way back from beyond the date line, unless its own meridian is
        // zero.
        boolean recentred = "aeqd".equals(given.method());
        Definition definition = recentred ? given.with("+lon_0=0") : given;
        meridian = given.primeMeridian() + (recentred ? given.angle("lon_0") : 0);
        String[] arguments = LibraryArguments.of(definition);
        own = ThreadLocal.withInitial(
                () -> new Proj4Parser(new Registry()).parse("", arguments).getProjection());
        try {
            own.get();
        } catch (RuntimeException unusable) {
            // Proj4J's own words, such as "Obl 1", mean nothing to a user.
            throw new IllegalArgumentException(
                    "the method +proj=" + definition.method()
                            + " is not known, or cannot be computed with these parameters",
                    unusable);
        }
        // Proj4J misplaces an oblique Mercator's centre where the grid is turned against the central line.
        if ("omerc".equals(definition.method()) && !definition.has("no_uoff")) {
            double[] found = toGrid(definition.angle("lat_0"), definition.angle("lonc") + meridian);
            offset[0] = definition.number("y_0", 0) - found[0];
            offset[1] = definition.number("x_0", 0) - found[1];
        }
    }

    @Override
    public double[] toGrid(double latitude, double longitude) {
        try {
            ProjCoordinate grid = own.get()
                    .projectRadians(
                            new ProjCoordinate(Math.IEEEremainder(longitude - meridian, 2 * Math.PI), latitude),
                            new ProjCoordinate());
            return finite(grid.y + offset[0], grid.x + offset[1]);
        } catch (Proj4jException outside) {
            return finite(Double.NaN, Double.NaN);
        }
    }

    @Override
    public double[] toGeographic(double north, double east) {
        try {
            ProjCoordinate place = own.get()
                    .inverseProjectRadians(
                            new ProjCoordinate(east - offset[1], north - offset[0]), new ProjCoordinate());
            return finite(place.y, place.x + meridian);
        } catch (Proj4jException outside) {
            return finite(Double.NaN, Double.NaN);
        }
    }

    private static double[] finite(double first, double second) {
        return Double.isFinite(first + second) ? new double[] {first, second} : new double[] {Double.NaN, Double.NaN};
    }
}
