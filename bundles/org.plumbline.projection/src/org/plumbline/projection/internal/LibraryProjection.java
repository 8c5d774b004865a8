package org.plumbline.projection.internal;

import java.util.Arrays;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.parser.Proj4Parser;
import org.plumbline.network.earth.Projection;

/** A projection of Proj4J's. Some of those keep figures between steps, so each thread has its own. */
final class LibraryProjection implements Projection {
    @SuppressWarnings("ThreadLocalUsage") // Each grid needs its own, and they go with it.
    private final ThreadLocal<org.locationtech.proj4j.proj.Projection> own;

    private final double primeMeridian;

    /** What is added to the library's north and east. */
    private final double[] offset = new double[2];

    LibraryProjection(Definition definition) {
        String[] arguments = definition.arguments();
        primeMeridian = definition.primeMeridian();
        own = ThreadLocal.withInitial(
                () -> new Proj4Parser(new Registry()).parse("", arguments).getProjection());
        // A wrong definition is to fail here.
        own.get();
        definition.centre().ifPresent(centre -> {
            double[] found = toGrid(centre[0], centre[1]);
            Arrays.setAll(offset, axis -> centre[2 + axis] - found[axis]);
        });
    }

    @Override
    public double[] toGrid(double latitude, double longitude) {
        try {
            ProjCoordinate grid = own.get()
                    .projectRadians(
                            new ProjCoordinate(Math.IEEEremainder(longitude - primeMeridian, 2 * Math.PI), latitude),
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
            return finite(place.y, place.x + primeMeridian);
        } catch (Proj4jException outside) {
            return finite(Double.NaN, Double.NaN);
        }
    }

    private static double[] finite(double first, double second) {
        return Double.isFinite(first + second) ? new double[] {first, second} : new double[] {Double.NaN, Double.NaN};
    }
}
