package org.plumbline.network;

import org.plumbline.model.Location;

/**
 * A point as declared. Coordinates are in metres, and NaN where none is given.
 *
 * @param id its name
 * @param x its first plane coordinate
 * @param y its second plane coordinate
 * @param z its height
 * @param position the part that x and y play
 * @param height the part that z plays
 * @param location where it was declared
 */
public record NetworkPoint(String id, double x, double y, double z, Status position, Status height, Location location) {
    /** A point with no coordinates that takes no part yet. */
    public static NetworkPoint named(String id) {
        return new NetworkPoint(id, Double.NaN, Double.NaN, Double.NaN, Status.UNUSED, Status.UNUSED, Location.NOWHERE);
    }

    /** A copy with a plane position; NaN has it computed. */
    public NetworkPoint withPosition(Status status, double newX, double newY) {
        return new NetworkPoint(id, newX, newY, z, status, height, location);
    }

    /** A copy with a height; NaN has it computed. */
    public NetworkPoint withHeight(Status status, double newZ) {
        return new NetworkPoint(id, x, y, newZ, position, status, location);
    }

    /** A copy declared at a place. */
    public NetworkPoint at(Location place) {
        return new NetworkPoint(id, x, y, z, position, height, place);
    }

    /** x, y or z for 0, 1 or 2. */
    public double coordinate(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The status of x, y or z for 0, 1 or 2. */
    public Status status(int axis) {
        return axis < 2 ? position : height;
    }
}
