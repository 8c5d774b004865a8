package org.plumbline.network;

import java.util.List;

/** The typed result of a network's adjustment, in metres and radians. Clients do not implement this interface. */
public interface AdjustedNetwork {
    /**
     * The orientation of a set of directions: bearing less reading.
     *
     * @param station the name of its station
     * @param parameter its index in the solution
     * @param start its start value
     */
    record Orientation(String station, int parameter, double start) {}

    /** The network as it was given. */
    Network network();

    /** The declared points with their adjusted coordinates, in the order of the result's table. What was left out is unused and NaN. */
    List<NetworkPoint> points();

    /** The solution's parameter for x, y or z (0, 1 or 2) of a point in that list, or -1. */
    int parameter(int point, int axis);

    /** The model's index of an observation of the network, or -1 if it is not in the model. */
    int modelIndex(int observation);

    /** The orientations, in the order of their sets. */
    List<Orientation> orientations();

    /** The factor on the solution's standard deviations that the result uses. */
    double deviationScale();
}
