package org.plumbline.kinematic.internal.trajectory;

/** One unit a year, from a time on. */
public record Drift(double onset) implements Term {
    /** The drift that has always gone on. */
    public static final Drift STEADY = new Drift(Double.NEGATIVE_INFINITY);

    @Override
    public String name() {
        return "rate";
    }

    @Override
    public double at(double time) {
        return Math.max(onset, time);
    }
}
