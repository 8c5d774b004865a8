package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.kinematic.internal.course.Colour;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Fit;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.course.Pool;
import org.plumbline.kinematic.internal.course.Projection;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.noise.AveragedScatter;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.noise.NoiseModel;
import org.plumbline.kinematic.internal.table.PointRow;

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
    /** A direction whose part along an axis is at least this is that axis. */
    private static final double ALONG_AXIS = 0.999;

    /** For each axis along which the noise was assessed, or is white by the user's choice. */
    static List<NoiseFigures> of(Track track, Monitored monitored) {
        return track.line()
                .colour()
                .map(colour -> correlated(track, colour, monitored))
                .orElseGet(() -> independent(track, monitored));
    }

    private static List<NoiseFigures> correlated(Track track, Colour colour, Monitored monitored) {
        Course line = track.line();
        Series plain = track.series().under(colour.changed(NoiseEstimate::asWhite));
        double time = monitored.timeline().referenceTime;
        Fit.Estimate rate = line.rate(Double.POSITIVE_INFINITY, time);
        Fit.Estimate ifWhite = line.on(plain).rate(Double.POSITIVE_INFINITY, time);
        List<NoiseFigures> found = new ArrayList<>();
        for (Colour.Channel channel : colour.channels()) {
            Projection projection = channel.projection();
            int coordinate = projection.coordinate();
            NoiseEstimate estimate = channel.estimate();
            NoiseModel model = estimate.model();
            if (isAxis(projection)) {
                found.add(new NoiseFigures(
                        track,
                        track.mover().axes()[coordinate],
                        Math.sqrt(model.white() * projection.series().typicalVariance()),
                        model.flickerAmplitude(),
                        model.walkAmplitude(),
                        !colour.own(),
                        PointRow.flag(estimate.isSignificant()),
                        estimate.gain(),
                        rate.deviation(coordinate) / ifWhite.deviation(coordinate),
                        model.wander(projection.series().span()),
                        monitored
                                .levels()
                                .detectable(
                                        track.test().rateShare()
                                                / colour.channels().size(),
                                        1,
                                        colour.rateDegrees(channel),
                                        Math.pow(rate.deviation(coordinate), 2)),
                        track.series().isLong()
                                ? AveragedScatter.of(
                                        channel.whitening(), line.fit().residuals(projection), model)
                                : List.of()));
            }
        }
        return found;
    }

    private static boolean isAxis(Projection projection) {
        return Math.abs(projection.direction()[projection.coordinate()]) >= ALONG_AXIS;
    }

    private static List<NoiseFigures> independent(Track track, Monitored monitored) {
        Pool pool = monitored.epochs().pool();
        boolean chosen = monitored.plan().noise == NoiseMode.WHITE;
        List<NoiseFigures> found = new ArrayList<>();
        for (Projection projection :
                chosen || !pool.isEmpty() ? Projection.of(track.line().fit().series()) : List.<Projection>of()) {
            Optional<NoiseEstimate> shared =
                    pool.estimate(Pool.Part.of(projection, track.mover().axes()));
            if (isAxis(projection) && (chosen || shared.isPresent())) {
                found.add(new NoiseFigures(
                        track,
                        track.mover().axes()[projection.coordinate()],
                        Math.sqrt(projection.series().typicalVariance()),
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
        }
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
