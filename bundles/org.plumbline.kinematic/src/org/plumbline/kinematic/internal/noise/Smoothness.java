package org.plumbline.kinematic.internal.noise;

/** The correlation of successive innovations. Noise leaves none, whereas a smooth movement that has passed for noise does. */
public final class Smoothness {
    /** Real noise that differs from the model leaves less than this. */
    private static final double SMOOTH = 0.25;

    /** In standard deviations: how far the correlation must also lie from zero. */
    private static final double CLEARLY = 4;

    private double products;
    private double squares;
    private int pairs;

    /** Takes those of one series. */
    public Smoothness add(double[] innovations) {
        for (int e = 1; e < innovations.length; e++) {
            products += innovations[e] * innovations[e - 1];
            squares += (innovations[e] * innovations[e] + innovations[e - 1] * innovations[e - 1]) / 2;
            pairs++;
        }
        return this;
    }

    public boolean isPlain() {
        return products > squares * Math.max(SMOOTH, CLEARLY / Math.sqrt(pairs));
    }
}
