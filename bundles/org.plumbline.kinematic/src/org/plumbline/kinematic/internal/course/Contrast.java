package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.NoiseGrid;

/**
 * Tests whether some series stray further than the others, or whether all have one noise. Their rates count, since a movement mostly has
 * one. The two groups were chosen by those very series, so the evidence must first pay for that choice.
 */
public final class Contrast {
    /** Twice the logarithm of a ratio of likelihoods. Among marks that all wander alike, what is left seldom exceeds this. */
    private static final double LEAST_GAIN = 11;

    /** Without a majority, the quiet ones need this much. A few points that carry the datum mirror each other, so their series overstate how quiet they are. */
    private static final double LEAST_OF_FEW = 25;

    private Contrast() {}

    public static boolean isPlain(List<Pool.Member> quiet, List<Pool.Member> loud, NoiseMode mode) {
        List<Pool.Member> someQuiet = Pool.sample(quiet);
        List<Pool.Member> someLoud = Pool.sample(loud);
        if (someQuiet.isEmpty() || someLoud.isEmpty()) {
            return false;
        }
        double share = (double) loud.size() / (quiet.size() + loud.size());
        double choice = -someLoud.size() * Math.log(share) - someQuiet.size() * Math.log1p(-share);
        double together = logLikelihood(
                Stream.concat(someQuiet.stream(), someLoud.stream()).toList(), mode);
        return 2 * (logLikelihood(someQuiet, mode) + logLikelihood(someLoud, mode) - together - choice)
                > (quiet.size() > loud.size() ? LEAST_GAIN : LEAST_OF_FEW);
    }

    private static double logLikelihood(List<Pool.Member> members, NoiseMode mode) {
        Map<Pool.Part, Likelihood> parts =
                Regressions.of(members, Pool.Member::withoutRate).likelihoods();
        return parts.values().stream()
                .mapToDouble(
                        part -> new NoiseGrid(part, mode.hasWalk()).likeliest().logLikelihood())
                .sum();
    }
}
