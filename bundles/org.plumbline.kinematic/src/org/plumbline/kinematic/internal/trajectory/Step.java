package org.plumbline.kinematic.internal.trajectory;

/**
 * 0 before a time, and 1 from then on.
 *
 * @param known whether the user has stated it as an offset, such as a new prism, which is no movement
 */
public record Step(double onset, boolean known) implements Term {
    @Override
    public String name() {
        return known ? "offset" : "step";
    }

    @Override
    public double at(double time) {
        return time < onset ? 0 : 1;
    }
}
