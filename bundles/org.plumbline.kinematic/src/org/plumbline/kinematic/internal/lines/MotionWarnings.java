package org.plumbline.kinematic.internal.lines;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Trajectory;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;

/** Warns where the data cannot say what the velocities seem to say. */
public final class MotionWarnings {
    /** A displacement of this share of a sight changes its derivatives by as much. */
    private static final double LARGE_DISPLACEMENT = 0.05;

    /** Gross errors are rare, so more than one in so many at one point and time suggests a common cause. */
    private static final int CROWDED_ONE_IN = 5;

    private MotionWarnings() {}

    static void give(Motion motion, Solution still, @Nullable Timeline timeline, Findings.Builder findings) {
        Context context = motion.context();
        seenOnce(motion.all(), context);
        List<String> partly = IntStream.range(0, motion.movers().size())
                .filter(i -> !motion.movers().get(i).fixed()
                        && motion.verdict().state().estimates().get(i).rank()
                                < motion.movers().get(i).rates().length)
                .mapToObj(i -> motion.movers().get(i).id())
                .distinct()
                .toList();
        if (!partly.isEmpty()) {
            context.report(KinematicMessages.RATE_UNDETERMINED.with(Words.list(partly)));
        }
        Solution solution = motion.solution();
        Model model = solution.model();
        Catalogue catalogue = context.catalogue();
        // Checked while nothing may move, and unchecked now: the rates would swallow an error there whole (K12).
        IntStream.range(0, model.observationCount())
                .filter(i -> !solution.isControlled(i) && still.isControlled(i))
                .forEach(i -> context.report(
                        KinematicMessages.MOTION_OR_ERROR.at(catalogue.location(i), catalogue.label(i))));
        if (timeline == null || catalogue.unit(0) == Unit.NONE) {
            return;
        }
        suddenMotion(model, timeline, context, findings);
        largeDisplacement(
                solution,
                motion.moving().stream().collect(Collectors.toMap(mover -> mover, Mover::trajectory)),
                timeline,
                context);
    }

    public static void seenOnce(List<Mover> movers, Context context) {
        List<String> once = movers.stream()
                .filter(mover -> !mover.isRepeated() && !mover.fixed())
                .map(Mover::id)
                .distinct()
                .toList();
        if (!once.isEmpty()) {
            context.report(KinematicMessages.SEEN_ONCE.with(Words.list(once)));
        }
    }

    /** For movers whose equations are all linearised at one position. */
    public static void largeDisplacement(
            Solution solution, Map<Mover, Trajectory> moving, Timeline timeline, Context context) {
        Model model = solution.model();
        Catalogue catalogue = context.catalogue();
        Map<String, Double> travelled = new HashMap<>();
        moving.forEach((mover, trajectory) -> {
            for (int k = 0; k < mover.positions().length; k++) {
                travelled.merge(
                        mover.id(),
                        Math.abs(trajectory.place(k, timeline.lastTime(), solution::parameter)
                                - trajectory.place(k, timeline.time(0), solution::parameter)),
                        Math::max);
            }
        });
        IntStream.range(0, model.observationCount())
                .filter(i -> Math.max(
                                travelled.getOrDefault(catalogue.station(i), 0.0),
                                travelled.getOrDefault(catalogue.target(i), 0.0))
                        > LARGE_DISPLACEMENT * catalogue.length(i))
                .findFirst()
                .ifPresent(i -> context.report(
                        KinematicMessages.LARGE_DISPLACEMENT.at(catalogue.location(i), catalogue.label(i))));
    }

    /** A jump is no straight line, so it shows as rejections that crowd on one point at one epoch. */
    private static void suddenMotion(Model model, Timeline timeline, Context context, Findings.Builder findings) {
        Catalogue catalogue = context.catalogue();
        Map<List<Object>, int[]> counts = new LinkedHashMap<>();
        IntFunction<Stream<List<Object>>> keys = i -> Stream.of(catalogue.station(i), catalogue.target(i))
                .filter(id -> !id.isEmpty())
                .map(id -> List.of(id, timeline.epochs.timeOf(i)));
        IntStream.range(0, model.observationCount()).filter(model::isRemoved).forEach(i -> keys.apply(i)
                .forEach(key -> counts.computeIfAbsent(key, absent -> new int[2])[0]++));
        for (int i = 0; !counts.isEmpty() && i < model.observationCount(); i++) {
            keys.apply(i).map(counts::get).filter(Objects::nonNull).forEach(count -> count[1]++);
        }
        List<String> crowded = counts.entrySet().stream()
                .filter(entry -> (entry.getValue()[0] > 1 && CROWDED_ONE_IN * entry.getValue()[0] > entry.getValue()[1])
                        || entry.getValue()[0] == entry.getValue()[1])
                .map(entry -> entry.getKey().get(0) + " at "
                        + timeline.date((Double) entry.getKey().get(1)))
                .toList();
        if (crowded.isEmpty()) {
            return;
        }
        findings.state(
                true,
                "There may be a sudden movement, which the rates do not show: many observations of "
                        + Words.list(crowded) + " were set aside.");
        context.report(KinematicMessages.SUDDEN_MOTION.with(Words.list(crowded)));
    }
}
