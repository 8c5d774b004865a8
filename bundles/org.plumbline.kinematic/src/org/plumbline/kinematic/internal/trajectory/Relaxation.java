package org.plumbline.kinematic.internal.trajectory;

/**
 * A movement that dies away from a start: {@code 1 - exp(-t / T)}, or {@code ln(1 + t / T)}. Before the start it is zero.
 *
 * @param duration T, in years
 */
public record Relaxation(boolean logarithmic, double start, double duration) implements Term {
    @Override
    public String name() {
        return logarithmic ? "log" : "decay";
    }

    @Override
    public double at(double time) {
        return logarithmic ? Math.log1p(elapsed(time)) : -Math.expm1(-elapsed(time));
    }

    /** The derivative by the logarithm of the duration. */
    public double byDuration(double time) {
        double elapsed = elapsed(time);
        return -elapsed * (logarithmic ? 1 / (1 + elapsed) : Math.exp(-elapsed));
    }

    public Relaxation lasting(double other) {
        return new Relaxation(logarithmic, start, other);
    }

    private double elapsed(double time) {
        return Math.max(0, time - start) / duration;
    }
}
