package org.plumbline.kinematic.internal.trajectory;

/** Half the square of the years since a time, at which it adds nothing to the rate. */
public record Acceleration(double centre) implements Term {
    @Override
    public String name() {
        return "acceleration";
    }

    @Override
    public double at(double time) {
        return (time - centre) * (time - centre) / 2;
    }
}
