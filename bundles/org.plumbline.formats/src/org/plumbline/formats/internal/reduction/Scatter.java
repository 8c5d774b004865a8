package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.plumbline.formats.internal.reduction.Series.Reading;
import org.plumbline.linalg.internal.Dense;

/** What all series of one quantity in an occupation have in common: the error of the faces, and the spread of the readings. */
final class Scatter {
    /** The median of absolute normal errors, in standard deviations. */
    private static final double NORMAL_MEDIAN = 0.6745;

    /** With so many repeats, their own spread judges them better than the data sheet does. */
    private static final int ENOUGH = 12;

    /** With fewer than so many, it says nothing. */
    private static final int FEWEST = 4;

    /** Readings that are rounded can agree far better than they are. So the spread counts as at least this share of the data sheet's. */
    private static final double LEAST_SHARE = 1.0 / 3;

    /** In radians, two minutes of arc. An instrument that is worse is not taken to the field, so a lone pair that says so is a blunder. */
    private static final double LARGEST_AXIS_ERROR = Math.toRadians(2.0 / 60);

    final List<Series> repeated = new ArrayList<>();

    /** Whether any target was read in one face only. */
    boolean hasSingleFaces;

    /** Half of face one less face two, on a level sight; NaN without two faces. */
    double faceError = Double.NaN;

    /** How many times wider than the data sheet's the spread of the readings is that were kept; 0 if they are too few to tell. */
    double excess;

    void add(Series series) {
        int second = 0;
        for (Reading reading : series.readings) {
            second += reading.pointing.isSecondFace() ? 1 : 0;
        }
        hasSingleFaces |= !series.readings.isEmpty() && (second == 0 || second == series.readings.size());
        if (series.readings.size() > 1) {
            repeated.add(series);
        }
    }

    /** The median, drawn towards zero where there is no single middle value. */
    static double centre(double[] values) {
        return Dense.median(values.length % 2 == 1 ? values : Arrays.copyOf(values, values.length + 1));
    }

    /** Takes by how much the error of a level sight is multiplied in a reading. */
    void findFaceError(ToDoubleFunction<Pointing> growth) {
        DoubleStream.Builder halves = DoubleStream.builder();
        for (Series series : repeated) {
            List<Reading> first = new ArrayList<>();
            List<Reading> second = new ArrayList<>();
            for (int k = 0; k < series.readings.size(); k++) {
                Reading reading = series.readings.get(k);
                if (k > 0
                        && reading.pointing.circle()
                                != series.readings.get(k - 1).pointing.circle()) {
                    first.clear();
                    second.clear();
                }
                (reading.pointing.isSecondFace() ? second : first).add(reading);
                if (!first.isEmpty() && !second.isEmpty()) {
                    halves.add((first.remove(first.size() - 1).corrected()
                                    - second.remove(second.size() - 1).corrected())
                            / 2
                            / growth.applyAsDouble(reading.pointing));
                }
            }
        }
        double[] all = halves.build().toArray();
        double[] likely = all.length < FEWEST
                ? Arrays.stream(all)
                        .filter(half -> Math.abs(half) < LARGEST_AXIS_ERROR)
                        .toArray()
                : all;
        if (likely.length > 0) {
            faceError = likely.length > 2 ? Dense.median(likely) : centre(likely);
            repeated.forEach(series -> series.readings.forEach(reading -> reading.faceError =
                    (reading.pointing.isSecondFace() ? -1 : 1) * faceError * growth.applyAsDouble(reading.pointing)));
        }
    }

    /**
     * Screens every series.
     *
     * @param stated the standard deviation of a reading by the data sheet
     * @param aiming what a short sight adds to that
     * @param widest the most times the data sheet's that the readings' own spread may count, since a bad round widens it too
     */
    void screen(ToDoubleFunction<Pointing> stated, ToDoubleFunction<Pointing> aiming, double widest) {
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Series series : repeated) {
            for (int k = 1; k < series.readings.size(); k++) {
                Reading reading = series.readings.get(k);
                shares.add(Math.abs(
                                reading.corrected() - series.readings.get(k - 1).corrected())
                        / Math.sqrt(2)
                        / stated.applyAsDouble(reading.pointing));
            }
        }
        double[] all = shares.build().toArray();
        double found = all.length < FEWEST ? 1 : Dense.median(all) / NORMAL_MEDIAN;
        // A median of few values is often far too small.
        double factor = all.length < ENOUGH
                ? Math.max(1, found)
                : Math.max(LEAST_SHARE, found * (1 + 2 / Math.sqrt(all.length)));
        double squares = 0;
        int degrees = 0;
        for (Series series : repeated) {
            Pointing first = series.readings.get(0).pointing;
            series.screen(
                    Math.hypot(Math.min(widest, factor) * stated.applyAsDouble(first), aiming.applyAsDouble(first)));
            double expected = Math.hypot(stated.applyAsDouble(first), aiming.applyAsDouble(first));
            for (List<Reading> group : series.groups) {
                squares += squares(group) / (expected * expected);
                degrees += group.size() - 1;
            }
        }
        excess = degrees < FEWEST ? 0 : Math.sqrt(squares / degrees);
    }

    private static double squares(List<Reading> group) {
        double mean = Series.centre(group);
        double sum = 0;
        for (Reading reading : group) {
            sum += (reading.corrected() - mean) * (reading.corrected() - mean);
        }
        return sum;
    }

    /** The standard deviation of one reading among those that were averaged, or NaN. Takes the number of orientations that were fitted. */
    double spread(int fitted) {
        double squares = 0;
        int degrees = -fitted - (Double.isNaN(faceError) ? 0 : 1);
        for (Series series : repeated) {
            for (List<Reading> group : series.groups) {
                squares += squares(group);
                degrees += group.size() - 1;
            }
        }
        return degrees > 0 ? Math.sqrt(squares / degrees) : Double.NaN;
    }
}
