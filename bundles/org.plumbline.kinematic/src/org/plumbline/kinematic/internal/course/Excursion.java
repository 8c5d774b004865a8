package org.plumbline.kinematic.internal.course;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.noise.Departures;

/**
 * A place that leaves the running median of its series (N8).
 *
 * @param place its index in the series
 * @param size in metres
 */
public record Excursion(int place, double time, double size) {
    /** In robust deviations. Noise with tails as heavy as a survey's seldom goes so far, even in a million epochs. */
    public static final double PLAIN = 8;

    /** Those that exceed so many robust deviations along any of the series' projections, by ascending time. */
    public static List<Excursion> in(Series series, List<Projection> projections, double limit) {
        double[] squares = new double[series.size()];
        boolean[] far = new boolean[series.size()];
        for (Projection projection : projections) {
            Departures departures = Departures.of(projection.series());
            int[] places = projection.places();
            for (int i = 0; i < places.length; i++) {
                squares[places[i]] += projection.slanting()
                        ? 0
                        : departures.metres()[i] * departures.metres()[i];
                far[places[i]] |= departures.deviations()[i] > limit;
            }
        }
        return IntStream.range(0, far.length)
                .filter(e -> far[e])
                .mapToObj(e -> new Excursion(e, series.places().get(e).time(), Math.sqrt(squares[e])))
                .toList();
    }
}
