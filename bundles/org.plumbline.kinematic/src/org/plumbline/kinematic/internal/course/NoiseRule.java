package org.plumbline.kinematic.internal.course;

import java.util.function.ToDoubleFunction;

/**
 * What a series' noise may be.
 *
 * @param farthest in metres, for each direction: a series that strays further is moving, however much like noise it looks
 */
public record NoiseRule(NoiseMode mode, ToDoubleFunction<Colour.Channel> farthest) {
    /** In stated deviations. A network's own epochs and its stable points have tried those, and centring is part of them. */
    private static final double IN_NETWORK = 8;

    /** The stated deviations of observed coordinates are often several times too small. */
    private static final double IF_OBSERVED = 30;

    /** That of a long series. */
    public static NoiseRule of(NoiseMode mode, boolean observed) {
        return new NoiseRule(mode, channel -> (observed ? IF_OBSERVED : IN_NETWORK) * channel.stated());
    }
}
