package org.plumbline.formats.internal.archive;

import java.time.LocalDate;
import org.plumbline.model.text.Years;

/**
 * One line of a station's series. Lengths are in metres, and in the order north, east, up.
 *
 * @param dayShare from 0 at the start of the day to 1 at its end
 * @param meridian the longitude in degrees from which east counts
 * @param place north counts from the equator along the meridian, and up from the ellipsoid
 * @param correlations of north and east, north and up, and east and up
 */
record Position(
        int line,
        String station,
        LocalDate date,
        double dayShare,
        double meridian,
        double[] place,
        double[] deviations,
        double[] correlations) {
    double time() {
        return Years.of(date, dayShare);
    }

    /** The covariances of each part with itself and the later ones. */
    double[][] band(boolean correlated) {
        double[] own = correlated ? correlations : new double[correlations.length];
        return new double[][] {
            {
                deviations[0] * deviations[0],
                own[0] * deviations[0] * deviations[1],
                own[1] * deviations[0] * deviations[2]
            },
            {deviations[1] * deviations[1], own[2] * deviations[1] * deviations[2]},
            {deviations[2] * deviations[2]}
        };
    }
}
