package org.plumbline.formats.internal.field;

import java.util.HashMap;
import java.util.Map;

/** Tells which directions of one set are of the other face, where the readings themselves show that it has two. */
public final class SetFaces {
    /** In radians. The two faces of one target are half a turn apart within far less. */
    private static final double OPPOSITE = 0.01;

    private final Map<String, Double> seen = new HashMap<>();
    private boolean opensInSecondFace;

    /** Whether a repeated target has shown that the other face is turned, and whether one has shown that it is not. */
    private boolean turned;

    private boolean unturned;

    /** What becomes of a direction. */
    public enum Treatment {
        /** It stands as it is. */
        KEPT,
        /** Half a turn is added. */
        TURNED,
        /** Its zenith angle is of the other face, but nothing shows whether it is a raw reading, so it stands. */
        DOUBTFUL
    }

    /** Whether two directions to one target are its two faces. */
    public static boolean areOpposite(double reading, double earlier) {
        return Math.abs(Sighting.wrap(reading + Math.PI - earlier)) < OPPOSITE;
    }

    public static double turn(double reading) {
        return Sighting.turn(reading + Math.PI);
    }

    public void newSet() {
        again();
        turned = false;
        unturned = false;
    }

    /** Begins the same set once more, with what its later readings have shown. */
    public void again() {
        if (!seen.isEmpty()) {
            seen.clear();
        }
    }

    /** Takes the next direction, with the zenith angle of the same shot or NaN. */
    public Treatment next(String target, double reading, double zenith) {
        opensInSecondFace = seen.isEmpty() ? zenith > Math.PI : opensInSecondFace;
        boolean otherFace = !Double.isNaN(zenith) && zenith > Math.PI != opensInSecondFace;
        Double earlier = seen.get(target);
        boolean turning = earlier == null ? otherFace && turned : areOpposite(reading, earlier);
        turned |= turning && otherFace;
        unturned |= earlier != null && otherFace && !turning;
        seen.putIfAbsent(target, turning ? turn(reading) : reading);
        return turning
                ? Treatment.TURNED
                : otherFace && earlier == null && !unturned ? Treatment.DOUBTFUL : Treatment.KEPT;
    }
}
