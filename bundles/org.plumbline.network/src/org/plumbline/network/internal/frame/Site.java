package org.plumbline.network.internal.frame;

import org.jspecify.annotations.Nullable;

/**
 * All that lines need of one point at one place (G1, G4).
 *
 * @param foot its normal and its ellipsoidal height
 * @param place its geocentric coordinates
 * @param horizon the axes about its plumb line
 * @param separation the geoid's N, in metres
 * @param slope how the geoid changes as the point moves; null where the point keeps its N
 * @param hasPosition false if the position is only the stated one
 * @param hasHeight false if the height is only the stated one, or the mean of the others
 */
public record Site(
        Footpoint foot,
        Vector place,
        LocalAxes horizon,
        double separation,
        @Nullable Slope slope,
        boolean hasPosition,
        boolean hasHeight) {
    /**
     * The rise of the geoid in a metre northwards and eastwards.
     *
     * @param keepsEllipsoidalHeight whether a level shift keeps h, and not H
     */
    public record Slope(double north, double east, boolean keepsEllipsoidalHeight) {}

    public LocalAxes axes() {
        return foot.axes();
    }

    /** Above the geoid. */
    public double height() {
        return foot.height() - separation;
    }

    /** The place on the same normal at another ellipsoidal height. */
    Vector at(double ellipsoidalHeight) {
        return place.plus(ellipsoidalHeight - foot.height(), axes().up());
    }

    /** The same mark as another reference frame has it. */
    Site in(Helmert frame) {
        Vector moved = frame.ofPosition(place);
        return new Site(
                Footpoint.of(moved, foot.ellipsoid()), moved, horizon, separation, slope, hasPosition, hasHeight);
    }

    /** The rise of the ellipsoidal height with a level shift of a metre along an axis. */
    double rise(int axis) {
        return slope == null || slope.keepsEllipsoidalHeight ? 0 : axis == Places.X ? slope.north : slope.east;
    }
}
