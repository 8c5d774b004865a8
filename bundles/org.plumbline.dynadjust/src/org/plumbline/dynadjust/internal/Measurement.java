package org.plumbline.dynadjust.internal;

import java.util.List;

/** A measurement as it is written: a single value, a set of directions, or a cluster of GNSS results. */
sealed interface Measurement {
    /**
     * One value.
     *
     * @param stations the first, the second and the third, some of which may be empty
     * @param value in metres or radians; NaN if there is none
     * @param deviation in metres or seconds of arc
     */
    record Single(
            char letter,
            boolean ignored,
            List<String> stations,
            double value,
            double deviation,
            double instrumentHeight,
            double targetHeight,
            int line)
            implements Measurement {}

    /** Directions that share an orientation. */
    record Directions(List<Single> sights) implements Measurement {}

    /**
     * Baselines or positions with one covariance matrix.
     *
     * @param geographic whether the positions are packed latitudes and longitudes with heights
     * @param scalars on the variances: of all, and along north, east and up
     */
    record Cluster(
            char letter,
            boolean ignored,
            boolean geographic,
            double[] scalars,
            String frame,
            String epoch,
            List<Member> members)
            implements Measurement {}

    /**
     * One baseline or position.
     *
     * @param second empty for a position
     * @param values its three parts, as text
     * @param rows three rows of covariances: with its own parts, and then with those of each later member
     */
    record Member(String first, String second, List<String> values, double[][] rows, int line) {}
}
