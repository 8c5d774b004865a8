package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.course.Colour;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.course.Pool;
import org.plumbline.kinematic.internal.course.Projection;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.noise.AveragedScatter;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.table.PointRow;
import org.plumbline.linalg.DenseAlgebra;

/**
 * The noise of one point along one axis, as its rate's deviation holds it. Amplitudes are those of N1.
 *
 * @param significant 1, 0, or NaN if it was not tested
 * @param gain see {@link NoiseEstimate}
 * @param inflation the rate's deviation over that under white noise
 * @param wander in metres, by flicker and walk over the whole series
 * @param detectable the least rate along this axis alone that would be found, in metres a year; NaN if the epochs are independent
 * @param scatter against averaging time; only of a long series
 */
record NoiseFigures(
        Track track,
        int axis,
        double white,
        double flicker,
        double walk,
        boolean pooled,
        double significant,
        double gain,
        double inflation,
        double wander,
        double detectable,
        List<AveragedScatter> scatter) {
    /** The directions of a series span an axis if their shares in it add up to this. */
    private static final double WHOLE = 0.998;

    /** A direction with a smaller share in an axis has no say in whether its noise is significant. The nearest always has a third. */
    private static final double NEAR = 0.25;

    /** Of the residuals about a course, as the plots show them, in one direction. */
    private record Scatter(Projection projection, List<AveragedScatter> averaged) {}

    /** For each axis along which the noise was assessed, or is white by the user's choice. */
    static List<NoiseFigures> of(Track track, Monitored monitored) {
        return track.line()
                .colour()
                .map(colour -> correlated(track, colour, monitored))
                .orElseGet(() -> independent(track, monitored));
    }

    private static IntStream spanned(Track track, List<Projection> projections) {
        return IntStream.range(0, track.series().axes())
                .filter(k ->
                        projections.stream().mapToDouble(one -> one.shareIn(k)).sum() >= WHOLE);
    }

    private static List<NoiseFigures> correlated(Track track, Colour colour, Monitored monitored) {
        Course line = track.line();
        Series plain = track.series().under(colour.changed(NoiseEstimate::asWhite));
        double time = monitored.timeline().referenceTime;
        Fit.Estimate rate = line.rate(Double.POSITIVE_INFINITY, time);
        Fit.Estimate ifWhite = line.on(plain).rate(Double.POSITIVE_INFINITY, time);
        List<Scatter> scatters = colour.spanning().stream()
                .map(channel -> new Scatter(
                        channel.projection(),
                        track.series().isLong() ? track.course().fit().scatter(channel) : List.of()))
                .toList();
        return spanned(track, colour.projections())
                .mapToObj(k -> {
                    List<Colour.Channel> near = colour.channels().stream()
                            .filter(channel -> channel.projection().shareIn(k) >= NEAR)
                            .toList();
                    NoiseEstimate plainest = near.stream()
                            .map(Colour.Channel::estimate)
                            .max(Comparator.comparingDouble(NoiseEstimate::gain))
                            .orElseThrow();
                    return new NoiseFigures(
                            track,
                            track.mover().axes()[k],
                            colour.deviationAlong(k, Colour.Channel::white),
                            colour.deviationAlong(
                                    k, channel -> channel.estimate().model().flickerAmplitude()),
                            colour.deviationAlong(
                                    k, channel -> channel.estimate().model().walkAmplitude()),
                            !colour.own(),
                            PointRow.flag(plainest.isSignificant()),
                            plainest.gain(),
                            rate.deviation(k) / ifWhite.deviation(k),
                            colour.deviationAlong(k, Colour.Channel::wander),
                            near.stream()
                                    .mapToDouble(channel -> detectable(track, colour, channel, rate, monitored)
                                            / Math.sqrt(channel.projection().shareIn(k)))
                                    .min()
                                    .orElseThrow(),
                            scatter(scatters, k));
                })
                .toList();
    }

    /** The least rate in one direction that would be found. */
    private static double detectable(
            Track track, Colour colour, Colour.Channel channel, Fit.Estimate rate, Monitored monitored) {
        double[] direction = channel.projection().direction();
        return monitored
                .levels()
                .detectable(
                        track.test().rateShare() / colour.channels().size(),
                        1,
                        colour.rateDegrees(channel),
                        DenseAlgebra.dot(direction, DenseAlgebra.times(rate.covariance(), direction)));
    }

    private static List<AveragedScatter> scatter(List<Scatter> scatters, int coordinate) {
        return scatters.stream()
                .filter(scatter -> scatter.projection.shareIn(coordinate) > 0)
                .map(scatter -> scatter.averaged.stream()
                        .map(one -> one.times(Math.sqrt(scatter.projection.shareIn(coordinate))))
                        .toList())
                .reduce((some, more) -> IntStream.range(0, Math.min(some.size(), more.size()))
                        .mapToObj(i -> some.get(i).plus(more.get(i)))
                        .toList())
                .orElseThrow();
    }

    private static List<NoiseFigures> independent(Track track, Monitored monitored) {
        Pool pool = monitored.epochs().pool();
        boolean chosen = monitored.plan().noise == NoiseMode.WHITE;
        List<Projection> projections =
                chosen || !pool.isEmpty() ? Projection.of(track.line().fit().series()) : List.of();
        List<NoiseFigures> found = new ArrayList<>();
        spanned(track, projections).forEach(k -> {
            int axis = track.mover().axes()[k];
            Optional<NoiseEstimate> shared = pool.estimate(Pool.Part.of(axis));
            if (chosen || shared.isPresent()) {
                found.add(new NoiseFigures(
                        track,
                        axis,
                        Math.sqrt(projections.stream()
                                .mapToDouble(
                                        one -> one.shareIn(k) * one.series().typicalVariance())
                                .sum()),
                        0,
                        0,
                        !chosen,
                        shared.map(one -> PointRow.flag(one.isSignificant())).orElse(Double.NaN),
                        0,
                        1,
                        0,
                        Double.NaN,
                        List.of()));
            }
        });
        return found;
    }

    String id() {
        return track.mover().id();
    }

    /** Whether it has more than white noise. */
    boolean isColoured() {
        return wander > 0;
    }
}
