package org.plumbline.kinematic.internal.trajectory;

/** 1 at one time, and 0 at all others. With one for each later epoch, a point is free at every epoch (D1). */
public record OneEpoch(double onset) implements Term {
    @Override
    public double at(double time) {
        return time == onset ? 1 : 0;
    }
}
