package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.noise.Median;
import org.plumbline.kinematic.internal.timeline.Timeline;

/**
 * When each axis was last measured at any point. Heights and positions may be surveyed in turns, so either is overdue only once it
 * has paused for longer than ever before.
 */
final class LatestSurvey {
    /** In years: half a day. */
    private static final double SAME_DAY = 0.5 / Timeline.DAYS_A_YEAR;

    private final double[] times = new double[3];

    /** Whether each point has its own clock, as GNSS stations whose daily solutions are dated some minutes apart. */
    private final boolean observed;

    LatestSurvey(Monitored monitored) {
        observed = monitored.epochs().observed();
        List<NavigableSet<Double>> surveys = Stream.<NavigableSet<Double>>generate(TreeSet::new)
                .limit(times.length)
                .toList();
        for (Track track : monitored.tracks().values()) {
            int[] axes = track.mover().axes();
            for (int k = 0; k < axes.length; k++) {
                track.displacements().timesAlong(k).forEach(surveys.get(axes[k])::add);
            }
        }
        double last = monitored.timeline().lastTime();
        boolean anyAtLast = surveys.stream().anyMatch(survey -> survey.contains(last));
        Arrays.setAll(times, axis -> {
            NavigableSet<Double> survey = surveys.get(axis);
            if (!anyAtLast) {
                return last;
            }
            return survey.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : last - survey.last() > longestGap(survey) ? last : survey.last();
        });
    }

    private static double longestGap(NavigableSet<Double> survey) {
        return survey.stream()
                .mapToDouble(time -> time - Objects.requireNonNullElse(survey.lower(time), time))
                .max()
                .orElse(0);
    }

    /** That of x, y or z; negative infinity if no point has a value there. */
    double time(int axis) {
        return times[axis];
    }

    /** Whether some of a mover's values are older than that survey. A point that only carries the datum has none, and must just be there. */
    boolean lacks(Track track) {
        int[] axes = track.mover().axes();
        double[] seen = track.series().times();
        double slack = observed
                ? Math.min(
                        SAME_DAY,
                        Median.of(IntStream.range(1, seen.length)
                                        .mapToDouble(e -> seen[e] - seen[e - 1])
                                        .toArray())
                                / 2)
                : 0;
        return IntStream.range(0, axes.length).anyMatch(k -> {
            double own = track.displacements()
                    .timesAlong(k)
                    .max()
                    .orElse(track.series().last().time());
            return own + slack < times[axes[k]];
        });
    }
}
