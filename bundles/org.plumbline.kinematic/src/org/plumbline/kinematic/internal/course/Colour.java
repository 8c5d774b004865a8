package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.noise.NoiseFilter;
import org.plumbline.kinematic.internal.noise.Whitening;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * The noise of a point's series where it is correlated in time. Each direction has its own, and is tested alone.
 *
 * @param own whether it comes from this series, and not from a pool (N5)
 * @param terms those beside which it was estimated; of a pool, the rate
 * @param movement one that it has taken up
 */
public record Colour(
        List<Channel> channels, boolean own, List<Term> terms, NoiseRule rule, Optional<SmoothMovement> movement) {
    /**
     * A step's variance hangs on the walk, which even a thousand epochs tell only roughly. So far out in the tail, the whole redundancy would
     * find four times too many steps in a true walk.
     */
    private static final int MOST_STEP_DEGREES = 50;

    Colour(List<Channel> channels, boolean own, List<Term> terms, NoiseRule rule) {
        this(channels, own, terms, rule, Optional.empty());
    }

    Colour holding(Optional<SmoothMovement> found) {
        return new Colour(channels, own, terms, rule, found);
    }

    /** One direction with its noise. */
    public record Channel(Projection projection, NoiseEstimate estimate, Whitening whitening) {
        static Channel of(Projection projection, NoiseEstimate estimate) {
            return new Channel(
                    projection,
                    estimate,
                    new NoiseFilter(projection.series(), estimate.model()).under(estimate.model()));
        }

        /** The usual stated deviation of an epoch, in metres. */
        public double stated() {
            return Math.sqrt(projection.series().typicalVariance());
        }

        /** That of its wander over the whole series. */
        public double wander() {
            return estimate.model().wander(projection.series().span());
        }

        /** That of its white noise. */
        public double white() {
            return Math.sqrt(estimate.model().white()) * stated();
        }
    }

    /** Those that make up the estimates, which a slanting one does not. */
    public List<Channel> spanning() {
        return channels.stream()
                .filter(channel -> !channel.projection.slanting())
                .toList();
    }

    public List<Projection> projections() {
        return channels.stream().map(Channel::projection).toList();
    }

    /**
     * The factor on the covariance of an estimate in plan. Two turned directions that both wander may do so together, as if the mark
     * moves along x alone. Nothing tells that, and at worst it doubles the variance along an axis.
     */
    double factorInPlan() {
        long wandering = channels.stream()
                .filter(channel -> channel.projection.isTurned() && channel.estimate.isSignificant())
                .count();
        return own && wandering > 1 ? 2 : 1;
    }

    /** A deviation along one coordinate, from those in the directions. */
    public double deviationAlong(int coordinate, ToDoubleFunction<Channel> deviation) {
        return Math.sqrt(channels.stream()
                .filter(channel -> channel.projection.shareIn(coordinate) > 0)
                .mapToDouble(channel ->
                        channel.projection.shareIn(coordinate) * Math.pow(deviation.applyAsDouble(channel), 2))
                .sum());
    }

    /** The same noise on other places of the same point. */
    Colour on(List<Place> places) {
        List<Projection> others = Projection.along(places, Directions.of(projections()));
        return new Colour(
                channels.stream()
                        .flatMap(channel -> others.stream()
                                .filter(other -> Arrays.equals(other.direction(), channel.projection.direction()))
                                .map(other -> Channel.of(other, channel.estimate)))
                        .toList(),
                own,
                terms,
                rule);
    }

    public Colour changed(UnaryOperator<NoiseEstimate> change) {
        return new Colour(
                channels.stream()
                        .map(channel -> Channel.of(channel.projection, change.apply(channel.estimate)))
                        .toList(),
                own,
                terms,
                rule);
    }

    /** The degrees of freedom of a test of a step or of a misfit. */
    double redundancy() {
        return channels.stream()
                .mapToDouble(channel -> channel.estimate.redundancy())
                .min()
                .orElseThrow();
    }

    /** The fewest of a test of the rate. */
    double rateDegrees() {
        return spanning().stream().mapToDouble(this::rateDegrees).min().orElseThrow();
    }

    /** The same in one direction. */
    public double rateDegrees(Channel channel) {
        return degrees(channel, Drift.class::isInstance);
    }

    /** A term that was not there when the noise was estimated has those of the rate, which hangs on the walk as much as any. */
    private double degrees(Channel channel, Predicate<Term> tested) {
        return IntStream.range(0, terms.size())
                .filter(k -> tested.test(terms.get(k)))
                .mapToDouble(channel.estimate::degreesOf)
                .min()
                .orElse(channel.estimate.degreesOf(Math.max(0, terms.indexOf(Drift.STEADY))));
    }

    /** The p-value of a drop in one direction, where any of them would have counted. */
    double chance(Drop drop) {
        return Math.min(1, channels.size() * Noise.pValue(drop, redundancy()));
    }

    /** The same for the best step of a long series. */
    double stepChance(Drop drop) {
        return Math.min(1, channels.size() * Noise.pValue(drop, Math.min(MOST_STEP_DEGREES, redundancy())));
    }

    /** That of the further terms of a wider fit, in the direction in which they are most significant (N6). NaN if none is tested. */
    double chance(Fit narrow, Fit wide) {
        Predicate<Term> further = term -> !narrow.terms().contains(term);
        double[] chances = IntStream.range(0, channels.size())
                .mapToDouble(k -> Noise.pValue(
                        narrow.parts().get(k).less(wide.parts().get(k)), degrees(channels.get(k), further)))
                .filter(chance -> !Double.isNaN(chance))
                .sorted()
                .toArray();
        return chances.length == 0 ? Double.NaN : Math.min(1, chances.length * chances[0]);
    }

    /** Whether it makes use of all that a place sees, which must be the last. */
    boolean sees(int last, Place place) {
        return spanning().stream()
                        .map(channel -> channel.projection.places())
                        .filter(places -> places[places.length - 1] == last)
                        .count()
                >= place.rank();
    }
}
