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

    /**
     * Where a map shows a point of that list: its x and y, and the angle in radians from the map's +x towards its +y by which the
     * point's ellipse and velocity are to be turned. A CRS without a grid is mapped on a plane that touches the network's middle.
     */
    double[] onMap(int point);

    /** The solution's parameter for x, y or z (0, 1 or 2) of a point in that list, or -1. */
    int parameter(int point, int axis);

    /** The model's index of an observation of the network, or -1 if it is not in the model. */
    int modelIndex(int observation);

    /** The orientations, in the order of their sets. */
    List<Orientation> orientations();

    /** The factor on the solution's standard deviations that the result uses. */
    double deviationScale();
}
