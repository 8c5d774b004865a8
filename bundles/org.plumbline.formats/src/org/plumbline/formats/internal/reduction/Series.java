package org.plumbline.formats.internal.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.linalg.internal.Dense;

/** The readings of one quantity to one target from one occupation. It averages those that agree. */
final class Series {
    /** In standard deviations of one reading from the median. One good reading in 15,000 is further off. */
    private static final double LIMIT = 4;

    /** The same between two readings, which each have their error. */
    static final double LIMIT_BETWEEN = LIMIT * Math.sqrt(2);

    final List<Reading> readings = new ArrayList<>(1);

    /** After screening: one group, or several if none has a majority. */
    List<List<Reading>> groups = List.of(readings);

    List<Reading> outvoted = List.of();

    /** What the orientation of its round adds to the variance of a direction, in variances of one reading. */
    double transfer;

    /** One value, and what it has too much because of its face and its round. */
    static final class Reading {
        final Pointing pointing;
        final double value;
        double faceError;
        double orientation;

        /** Against the mean of its group, or NaN if it has no part in one. */
        double residual = Double.NaN;

        Reading(Pointing pointing, double value) {
            this.pointing = pointing;
            this.value = value;
        }

        double corrected() {
            return value - faceError - orientation;
        }
    }

    /** A mean, with its variance as a share of a single reading's. */
    record Mean(double value, double share, Pointing first) {}

    double median() {
        double[] values = new double[readings.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = readings.get(k).corrected();
        }
        return Dense.median(values);
    }

    /** Takes the standard deviation of one reading. */
    void screen(double deviation) {
        if (readings.size() == 1) {
            return;
        }
        double median = median();
        List<Reading> near = new ArrayList<>(readings.size());
        List<Reading> far = new ArrayList<>(0);
        for (Reading reading : readings) {
            (Math.abs(reading.corrected() - median) <= LIMIT * deviation ? near : far).add(reading);
        }
        if (readings.size() > 2 && near.size() > far.size()) {
            groups = List.of(near);
            outvoted = far;
            return;
        }
        List<List<Reading>> found = new ArrayList<>();
        for (Reading reading : readings.stream()
                .sorted(Comparator.comparingDouble(Reading::corrected))
                .toList()) {
            if (found.isEmpty()
                    || reading.corrected() - found.get(found.size() - 1).get(0).corrected()
                            > LIMIT_BETWEEN * deviation) {
                found.add(new ArrayList<>());
            }
            found.get(found.size() - 1).add(reading);
        }
        found.forEach(group -> group.sort(Comparator.comparingInt(reading -> reading.pointing.line())));
        found.sort(Comparator.comparingInt(group -> group.get(0).pointing.line()));
        groups = found;
    }

    /** Each face has half the say, however often it was read, so that the errors of the axes cancel. */
    Mean mean(List<Reading> group) {
        if (readings.size() == 1) {
            return new Mean(group.get(0).corrected(), 1, group.get(0).pointing);
        }
        double[] sums = new double[2];
        int[] counts = new int[2];
        // A face that has lost its partner keeps no error that the partner would have cancelled.
        boolean bereft = group.size() < readings.size();
        for (Reading reading : group) {
            int face = reading.pointing.isSecondFace() ? 1 : 0;
            sums[face] += bereft ? reading.corrected() : reading.value - reading.orientation;
            counts[face]++;
        }
        return counts[0] == 0 || counts[1] == 0
                ? new Mean((sums[0] + sums[1]) / group.size(), 1.0 / group.size(), group.get(0).pointing)
                : new Mean(
                        (sums[0] / counts[0] + sums[1] / counts[1]) / 2,
                        (1.0 / counts[0] + 1.0 / counts[1]) / 4,
                        group.get(0).pointing);
    }

    /** The mean of a group's corrected values. */
    static double centre(List<Reading> group) {
        double sum = 0;
        for (Reading reading : group) {
            sum += reading.corrected();
        }
        return sum / group.size();
    }
}
