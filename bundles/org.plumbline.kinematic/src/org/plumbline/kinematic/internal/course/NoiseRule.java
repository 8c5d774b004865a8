package org.plumbline.kinematic.internal.course;

/**
 * What a series' noise may be.
 *
 * @param farthest in stated deviations: a series that strays further is moving, however much like noise it looks
 */
public record NoiseRule(NoiseMode mode, double farthest) {
    /** A network's own epochs and its stable points have tried its deviations, and centring is part of them. */
    private static final double IN_NETWORK = 8;

    /** The stated deviations of observed coordinates are often several times too small. */
    private static final double IF_OBSERVED = 30;

    public static NoiseRule of(NoiseMode mode, boolean observed) {
        return new NoiseRule(mode, observed ? IF_OBSERVED : IN_NETWORK);
    }
}
