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
    TILT_Y
}
