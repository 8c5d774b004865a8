package org.plumbline.kinematic.internal.course;

import java.util.Locale;

/** A kind of term that must earn its place in a course (D5). */
public enum Family {
    ACCELERATION,
    STEP,
    DECAY,
    LOG;

    /** The word for it in the option. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
