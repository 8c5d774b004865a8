package org.plumbline.kinematic.internal.trajectory;

/** The cosine or the sine of one or two cycles a year, which start with the year. */
public record Season(int cycles, boolean sine) implements Term {
    @Override
    public String name() {
        return (cycles == 1 ? "annual" : "semiannual") + (sine ? " sin" : " cos");
    }

    @Override
    public double at(double time) {
        double phase = 2 * Math.PI * cycles * (time - Math.floor(time));
        return sine ? Math.sin(phase) : Math.cos(phase);
    }
}
