package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.LastEpoch;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.epoch.EpochSeries;
import org.plumbline.kinematic.internal.epoch.Spike;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.lines.MotionWarnings;
import org.plumbline.kinematic.internal.lines.RateModel;
import org.plumbline.kinematic.internal.table.VectorColumns;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.PlacePerEpoch;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Says where the series cannot say what they seem to say. */
record SeriesWarnings(Monitored monitored, JointAdjustment joint, RateModel model) {
    /** In metres. Tribrachs and prisms repeat better than this, so a wider scatter may well be movement. */
    private static final double LARGEST_CENTRING = 2e-3;

    /** So many spikes with their sizes fit into one sentence. The table has the rest. */
    private static final int NAMED = 3;

    void addTo(Findings.Builder findings) {
        lostEpochs(findings);
        stablePoints(findings);
        spikes(findings);
        untested(findings);
        if (monitored.isUnreferenced()) {
            findings.state(false, "Movement is measured in the frame of the observed coordinates.");
        } else {
            centring(findings);
        }
        irregular(findings);
        motionOrError();
        MotionWarnings.seenOnce(monitored.timeline().movers, model.context());
        MotionWarnings.largeDisplacement(
                model.solution(),
                monitored.tracks().values().stream()
                        .filter(track -> track.moves() && !wanders(track))
                        .collect(Collectors.toMap(Track::mover, track -> joint.layout.trajectory(track.index()))),
                monitored.timeline(),
                model.context());
    }

    private boolean wanders(Track track) {
        return joint.layout.trajectory(track.index()) instanceof PlacePerEpoch;
    }

    private String date(double time) {
        return monitored.timeline().date(time);
    }

    private void report(Diagnostic diagnostic) {
        model.context().report(diagnostic);
    }

    /** Gives the names of the tracks that meet a condition, if there are any. */
    private void name(Predicate<Track> chosen, Consumer<String> names) {
        String list = monitored
                .visits()
                .names(monitored.tracks().values().stream().filter(chosen).mapToInt(Track::index));
        if (!list.isEmpty()) {
            names.accept(list);
        }
    }

    private void lostEpochs(Findings.Builder findings) {
        Timeline timeline = monitored.timeline();
        BitSet lost = monitored.epochs().ties().lost();
        lost.stream().forEach(epoch -> report(KinematicMessages.SERIES_INCOMPLETE.with(date(timeline.time(epoch)))));
        int last = timeline.epochs.count() - 1;

        if (lost.nextSetBit(0) >= 0 && lost.nextSetBit(0) < last) {
            findings.state(
                    true,
                    "Not tied to the stable points, and so without displacements: "
                            + Words.count(lost.cardinality(), "epoch") + ".");
        }
        // A stable point on which the datum hangs has no place of its own at any epoch, and so loses none.
        name(
                track -> IntStream.range(0, track.series().size()).anyMatch(track.displacements()::hasValue)
                        && !(track.series().first().time()
                                        == timeline.time(track.mover().seen()[0])
                                && track.displacements().hasValue(0)),
                names -> findings.state(
                        true,
                        "The first epoch gives no place for " + names
                                + ", so those displacements count from a later one."));
        name(
                track -> track.mover().seen()[0] > 0 && !track.series().held(),
                names -> findings.state(
                        false,
                        "Not measured at the first epoch, so that their displacements count from a later one: " + names
                                + "."));
    }

    private void stablePoints(Findings.Builder findings) {
        EpochSeries epochs = monitored.epochs();
        List<Diagnostic> doubts = new ArrayList<>(epochs.doubts());
        List<String> named = model.settings().list(KinematicOptions.REFERENCE);
        monitored.tracks().values().stream()
                .filter(track -> track.moves()
                        && !track.series().held()
                        && (track.mover().fixed()
                                || named.contains(track.mover().id())))
                .map(track -> (track.mover().fixed()
                                ? KinematicMessages.FIXED_POINT_MOVED
                                : KinematicMessages.REFERENCE_MOVED)
                        .with(track.mover().id()))
                .distinct()
                .forEach(doubts::add);
        epochs.misfit().ifPresent(misfit -> {
            doubts.add(misfit);
            findings.raise("misfit");
        });
        doubts.stream().distinct().forEach(this::report);
        if (!doubts.isEmpty()) {
            findings.state(true, "The stable points are in doubt. The messages say why.");
        }
        Visits visits = monitored.visits();
        BitSet held = epochs.ties().movers();
        String unchecked = visits.names(held.stream()
                .filter(mover -> visits.mover(mover).isRepeated()
                        && monitored
                                .track(mover)
                                .filter(track -> track.series().completeCount() > 1)
                                .isEmpty()));
        if (!held.isEmpty()) {
            findings.state(
                    false,
                    "Movement is measured against " + visits.names(held.stream()) + "."
                            + (unchecked.isEmpty()
                                    ? ""
                                    : " No other point can confirm that " + unchecked + " stayed in place."));
        }
        if (!epochs.local().isEmpty()) {
            findings.state(
                    false,
                    "The movement of " + visits.names(epochs.local().stream())
                            + " shows only against the other points that seem stable, and is measured against all of those.");
        }
    }

    /** A short movement looks just like a wrong reading, so the verdict gives its size. */
    private void spikes(Findings.Builder findings) {
        Map<List<Object>, Spike> first = new LinkedHashMap<>();
        monitored.epochs().spikes().forEach(spike -> first.putIfAbsent(List.of(spike.mover(), spike.time()), spike));
        List<Spike> spikes = first.values().stream()
                .sorted(Comparator.comparingDouble(spike -> -VectorColumns.length(spike.departure())))
                .toList();
        Function<Spike, String> words =
                spike -> monitored.visits().mover(spike.mover()).id() + " by "
                        + Unit.METRE.describe(VectorColumns.length(spike.departure())) + " on " + date(spike.time());
        spikes.forEach(spike -> report(SeriesMessages.SPIKE.at(
                model.context().catalogue().location(spike.observation()), words.apply(spike))));
        if (!spikes.isEmpty()) {
            findings.state(
                    true,
                    "Away for one epoch only, and taken for wrong readings: "
                            + Words.list(spikes.stream().limit(NAMED).map(words).toList())
                            + (spikes.size() > NAMED ? ", and " + (spikes.size() - NAMED) + " more" : "")
                            + ". A movement that came and went would look the same.");
        }
    }

    private void untested(Findings.Builder findings) {
        Visits visits = monitored.visits();
        String untracked = visits.names(monitored.untracked().stream());
        if (!untracked.isEmpty()) {
            report(SeriesMessages.NO_SERIES.with(untracked));
            findings.state(true, "Without a series, and tested for a steady rate at most: " + untracked + ".");
        }
        name(track -> !track.series().held() && track.series().completeCount() < 2, names -> {
            report(KinematicMessages.RATE_UNDETERMINED.with(names));
            findings.state(
                    true,
                    "Seen in some directions only, so that a movement of any size could hide in the others: " + names
                            + ".");
        });
        name(
                track -> track.moves() && track.displacements().takesJumps(),
                names -> report(SeriesMessages.OFFSET_BY_JUMP.with(names)));
        name(Track::lacksGiven, names -> report(SeriesMessages.TERMS_LEFT_OUT.with(names)));
        if (monitored.timeline().epochs.count() >= LastEpoch.FEWEST_EPOCHS) {
            name(track -> track.last().isEmpty(), names -> {
                report(SeriesMessages.ALARM_SKIPPED.with(names));
                findings.state(
                        monitored.tracks().values().stream()
                                .anyMatch(track -> track.last().isEmpty() && track.moves()),
                        "The alarm is skipped for " + names + ", whose earlier epochs cannot predict the last.");
            });
        }
    }

    private void centring(Findings.Builder findings) {
        Noise noise = monitored.noise();
        boolean wide = noise.centring() > LARGEST_CENTRING;
        findings.state(
                wide,
                noise.centring() > 0
                        ? "The marks scatter by " + Unit.METRE.describe(noise.centring())
                                + " between epochs. The points' tests allow for that centring, but the joint adjustment and its tests do not."
                                + (wide ? " So wide a scatter may be a movement of the stable points." : "")
                        : noise.centringDegrees() >= Noise.FEWEST_FOR_CENTRING
                                ? "The stable points show no centring error between epochs."
                                : noise.pooled()
                                        ? "A centring error cannot be told from the observations' own, so the scatter of the stable points stands for both."
                                        : "The stable points are too few, or too seldom observed, to show a centring error. It is taken as zero.");
        if (noise.centring() == 0
                && monitored.epochs().widerCentring() > 0
                && model.solution().globalTest().pValue(true)
                        < monitored.levels().significance()) {
            findings.state(
                    true,
                    "Against each other, the points that seem stable scatter by "
                            + Unit.METRE.describe(monitored.epochs().widerCentring())
                            + " or more between epochs. That may be centring or many small movements, and the joint adjustment does not allow for it.");
        }
    }

    private void irregular(Findings.Builder findings) {
        Predicate<Track> hasOwnNoise = track -> track.series().hasOwnNoise();
        name(hasOwnNoise.and(Track::isIrregular), names -> report(SeriesMessages.LARGE_REST.with(names)));
        Predicate<Track> failsTest = hasOwnNoise.negate().and(Track::isIrregular);
        name(failsTest, names -> {
            double least = monitored.tracks().values().stream()
                    .filter(failsTest)
                    .mapToDouble(track -> track.course().lackOfFit())
                    .min()
                    .orElseThrow();
            report(SeriesMessages.NO_COURSE.with(names, Words.number(least)));
        });
        name(Track::isIrregular, names -> {
            findings.raise("misfit")
                    .state(
                            true,
                            "The fitted courses do not describe " + names
                                    + ". Their rates are only means, and their alarms are blunt; kinematic.terms and kinematic.regressors may sharpen them.");
        });
    }

    /** A reading that only its own point's movement can check, at either end of the series. */
    private void motionOrError() {
        Visits visits = monitored.visits();
        Solution solution = model.solution();
        Set<Integer> doubtful = new TreeSet<>();
        for (Track track : monitored.tracks().values()) {
            int first = visits.at(track.index(), track.series().first().time());
            int last = visits.at(track.index(), track.series().last().time());
            if (track.hasAlarm() && Spike.isUnchecked(visits, monitored.epochs().free(), last)) {
                visits.equations(last).forEach(doubtful::add);
            } else if (track.moves() && (!wanders(track) || startsWithJump(track))) {
                IntStream.of(first, last)
                        .limit(wanders(track) ? 1 : 2)
                        .flatMap(visits::equations)
                        .filter(i -> !solution.isControlled(i))
                        .forEach(doubtful::add);
            }
        }
        Catalogue catalogue = model.context().catalogue();
        doubtful.stream()
                .filter(i -> !solution.model().isRemoved(i))
                .forEach(i -> report(KinematicMessages.MOTION_OR_ERROR.at(catalogue.location(i), catalogue.label(i))));
    }

    /** Whether all its movement lies between its first two epochs, as an error in the first would have it. */
    private boolean startsWithJump(Track track) {
        Series series = track.series();
        return !MotionTest.of(
                        new Series(series.axes(), series.places().subList(1, series.size()), series.held()),
                        monitored.visits().offsets(track.index()),
                        monitored.noise(),
                        monitored.levels())
                .moves();
    }
}
