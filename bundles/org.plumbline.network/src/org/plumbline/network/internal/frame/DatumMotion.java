package org.plumbline.network.internal.frame;

/** The motions of a whole network that some kinds of observation do not notice. */
public enum DatumMotion {
    SHIFT_X,
    SHIFT_Y,
    SHIFT_Z,
    /** About the vertical, from +x towards +y. */
    TURN,
    SCALE,
    /** From +x towards +z. */
    TILT_X,
    /** From +y towards +z. */
    TILT_Y;

    /** How one unit of it shifts a point that lies so far from the centre, all along x, y and z. */
    public Vector shiftAt(Vector lever) {
        return switch (this) {
            case SHIFT_X -> new Vector(1, 0, 0);
            case SHIFT_Y -> new Vector(0, 1, 0);
            case SHIFT_Z -> new Vector(0, 0, 1);
            case TURN -> new Vector(-lever.y(), lever.x(), 0);
            case SCALE -> lever;
            case TILT_X -> new Vector(-lever.z(), 0, lever.x());
            case TILT_Y -> new Vector(0, -lever.z(), lever.y());
        };
    }
}
