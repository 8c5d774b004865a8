package org.plumbline.kinematic.internal.epoch;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.course.Excursion;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Projection;
import org.plumbline.kinematic.internal.course.Series;

/**
 * An epoch of a long series of observed coordinates that is left out of the fit (N8). Raw GNSS series have runs of them, which would
 * pass for pairs of steps.
 */
public record BadDay(int mover, Place place, Excursion excursion) {
    /** In robust deviations. Noise alone goes beyond this in one epoch of half a million. */
    private static final double LIMIT = 5;

    /** It takes whether an error of some metres in an observation may be rejected. */
    static List<BadDay> find(Visits visits, int mover, Series series, BiPredicate<Integer, Double> isWrong) {
        return Excursion.in(series, Projection.of(series), LIMIT).stream()
                .map(excursion -> new BadDay(mover, series.places().get(excursion.place()), excursion))
                .filter(day -> day.observations(visits).anyMatch(i -> isWrong.test(i, day.excursion.size())))
                .toList();
    }

    public IntStream observations(Visits visits) {
        return visits.equations(visits.at(mover, place.time()));
    }
}
