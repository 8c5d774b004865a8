package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.stream.IntStream;

/** When each axis was last measured at any point. Heights and positions may be surveyed in turns, and neither is then overdue. */
final class LatestSurvey {
    private final double[] times = new double[3];

    LatestSurvey(Monitored monitored) {
        Arrays.fill(times, Double.NEGATIVE_INFINITY);
        for (Track track : monitored.tracks().values()) {
            int[] axes = track.mover().axes();
            for (int k = 0; k < axes.length; k++) {
                times[axes[k]] = Math.max(times[axes[k]], track.displacements().latest(k));
            }
        }
        double last = monitored.timeline().lastTime();
        if (Arrays.stream(times).allMatch(time -> time < last)) {
            Arrays.fill(times, last);
        }
    }

    /** Whether some of a mover's values are older than that survey. A point that only carries the datum has none, and must just be there. */
    boolean lacks(Track track) {
        int[] axes = track.mover().axes();
        return IntStream.range(0, axes.length).anyMatch(k -> {
            double own = track.displacements().latest(k);
            return (Double.isFinite(own) ? own : track.series().last().time()) < times[axes[k]];
        });
    }
}
