package org.plumbline.network.internal.frame;

import java.util.Arrays;

/** The one home of angle arithmetic, in radians. */
public final class Angles {

    /** The full circle. */
    public static final double TURN = 2 * Math.PI;

    /** So many angles are tried as the centre. One is sound unless nearly all are wild, and each costs a pass. */
    private static final int CANDIDATES = 9;

    private Angles() {}

    /** The same angle within half a turn of zero. */
    public static double wrap(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }

    /** The middle one of some angles, safe against wild ones and against the cut at half a turn. */
    public static double median(double[] angles) {
        int candidates = Math.min(angles.length, CANDIDATES);
        double centre = angles[0];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates; i++) {
            double spread = 0;
            for (double other : angles) {
                spread += Math.abs(wrap(other - angles[i]));
            }
            if (spread < least) {
                least = spread;
                centre = angles[i];
            }
        }
        double[] offsets = new double[angles.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = wrap(angles[i] - centre);
        }
        Arrays.sort(offsets);
        // One of the values, never a mean: between two that disagree lies nothing that was measured.
        return centre + offsets[offsets.length / 2];
    }
}
