package org.plumbline.network.internal.determinacy;

import java.util.List;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.network.internal.frame.Places;

/** The two parts of a point, each of which has a status of its own. */
public enum Part {
    POSITION("position", Places.X, "x", "y"),
    HEIGHT("height", Places.Z, "z");

    public static final List<Part> BOTH = List.of(values());

    private final String word;
    private final int firstAxis;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> letters;

    Part(String word, int firstAxis, String... letters) {
        this.word = word;
        this.firstAxis = firstAxis;
        this.letters = List.of(letters);
    }

    public static Part of(int axis) {
        return axis == Places.Z ? HEIGHT : POSITION;
    }

    public Part other() {
        return this == POSITION ? HEIGHT : POSITION;
    }

    public boolean isNeededBy(Kind kind) {
        return this == POSITION ? kind.needsPosition() : kind.needsHeight();
    }

    public Status statusOf(NetworkPoint point) {
        return point.status(firstAxis);
    }

    /** Whether a point has coordinates for it. */
    public boolean isStatedBy(NetworkPoint point) {
        return !Double.isNaN(point.coordinate(firstAxis));
    }

    public String word() {
        return word;
    }

    /** The names of its coordinates. */
    List<String> letters() {
        return letters;
    }

    /** The axis of one of its coordinates. */
    int axis(int coordinate) {
        return firstAxis + coordinate;
    }
}
