package org.plumbline.kinematic.internal.monitoring;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.epoch.EpochSeries;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.epoch.Weather;
import org.plumbline.kinematic.internal.lines.MotionCriterion;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;

/**
 * The series of a network, and what each of them says.
 *
 * @param tracks by mover, for those whose series can be tested
 * @param freeStations the points whose places are no movement
 * @param weather the parameter of each of its unknowns
 */
record Monitored(
        Visits visits,
        EpochSeries epochs,
        SortedMap<Integer, Track> tracks,
        Set<String> freeStations,
        Map<Weather.Unknown, Integer> weather,
        CoursePlan plan,
        Levels levels) {
    Optional<Track> track(int mover) {
        return Optional.ofNullable(tracks.get(mover));
    }

    Timeline timeline() {
        return visits.timeline;
    }

    Noise noise() {
        return epochs.noise();
    }

    /** Whether observed coordinates are judged by their series' noise alone, with no stable point to try their stated deviations. */
    boolean isUnreferenced() {
        return epochs.observed()
                && epochs.ties().movers().isEmpty()
                && tracks.values().stream()
                        .anyMatch(track -> track.series().colour().isPresent());
    }

    /** The movers that were measured twice and are no datum, but have no series to test. Only the joint adjustment can give them a rate. */
    BitSet untracked() {
        return visits.movers(index -> {
            Mover mover = visits.mover(index);
            return mover.isRepeated()
                    && !mover.fixed()
                    && !tracks.containsKey(index)
                    && !epochs.ties().movers().get(index)
                    && !freeStations.contains(mover.id());
        });
    }

    MotionCriterion criterion() {
        Noise noise = noise();
        int degrees = noise.isKnown() ? epochs.free().misfit().degrees() : (int) noise.degrees();
        return new MotionCriterion(
                noise.isKnown(),
                levels.significance(),
                noise.isKnown() ? epochs.free().misfit().form() : noise.varianceFactor() * degrees,
                degrees);
    }
}
