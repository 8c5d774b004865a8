package org.plumbline.kinematic.internal.trajectory;

/** 1 at one time, and 0 at all others. It frees a point at that epoch. */
public record OneEpoch(double onset) implements Term {
    @Override
    public String name() {
        return "epoch";
    }

    @Override
    public double at(double time) {
        return time == onset ? 1 : 0;
    }
}
