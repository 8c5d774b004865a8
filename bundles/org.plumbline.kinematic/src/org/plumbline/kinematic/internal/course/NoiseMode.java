package org.plumbline.kinematic.internal.course;

/** What the user lets the noise be. */
public enum NoiseMode {
    /** A long series has its own, and short ones share theirs if it is significant. */
    AUTO,
    /** The same, whether or not it is significant. */
    COLOURED,
    /** As that, without a walk. */
    FLICKER,
    /** The epochs are independent. */
    WHITE;

    boolean hasWalk() {
        return this != FLICKER;
    }
}
