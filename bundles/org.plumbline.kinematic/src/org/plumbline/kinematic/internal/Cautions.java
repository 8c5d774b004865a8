package org.plumbline.kinematic.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.internal.text.Words;
import org.plumbline.model.result.Unit;

/** Warns where the data cannot say what the velocities seem to say. */
final class Cautions {
    /** A displacement of this share of a sight changes its derivatives by as much. */
    private static final double LARGE_DISPLACEMENT = 0.05;

    private Cautions() {}

    static void give(Motion motion, Solution still, @Nullable Timeline timeline) {
        Context context = motion.context();
        List<String> once = motion.all().stream().filter(mover -> mover.rates().length == 0 && !mover.fixed()).map(Mover::id).distinct().toList();
        if (!once.isEmpty()) context.warn("seen-once", "measured at one epoch only, and so without a rate: " + Words.list(once) + ". Their coordinates hold at that epoch");
        List<String> partly = IntStream.range(0, motion.movers().size()).filter(i -> !motion.movers().get(i).fixed() && motion.verdict().state().estimates().get(i).rank() < motion.movers().get(i).rates().length).mapToObj(i -> motion.movers().get(i).id()).distinct().toList();
        if (!partly.isEmpty()) context.warn("rate-undetermined", "the epochs do not determine the whole velocity of " + Words.list(partly) + ", so motion there can go unseen; measure them fully at two epochs");
        Solution solution = motion.solution();
        Model model = solution.model();
        Catalogue catalogue = context.catalogue();
        // Checked while nothing may move, and unchecked now: the rates would swallow an error there whole (K12).
        IntStream.range(0, model.observationCount()).filter(i -> !solution.isControlled(i) && still.isControlled(i)).forEach(i -> context.report(
                Diagnostic.warning("motion-or-error", catalogue.location(i), "an error in " + catalogue.label(i) + " cannot be told from motion, as the rates would absorb it; confirm the motion by another observation or epoch")));
        if (timeline == null || catalogue.unit(0) == Unit.NONE) return;
        suddenMotion(motion, timeline);
        Map<String, Double> travelled = new HashMap<>();
        for (Mover mover : motion.moving())
            for (int k = 0; k < mover.positions().length; k++)
                travelled.merge(mover.id(), Math.abs(mover.at(k, timeline.epochs[timeline.epochs.length - 1], solution::parameter) - mover.at(k, timeline.epochs[0], solution::parameter)), Math::max);
        IntStream.range(0, model.observationCount()).filter(i -> Math.max(travelled.getOrDefault(catalogue.station(i), 0.0), travelled.getOrDefault(catalogue.target(i), 0.0)) > LARGE_DISPLACEMENT * catalogue.length(i)).findFirst().ifPresent(i ->
                context.report(Diagnostic.warning("large-displacement", catalogue.location(i), "the displacements exceed 5% of " + catalogue.label(i) + ", so the stated precision there is only approximate; analyse shorter spans of time")));
    }

    /** A jump is no straight line, so it shows as rejections that crowd on one point at one epoch. */
    private static void suddenMotion(Motion motion, Timeline timeline) {
        Model model = motion.solution().model();
        Catalogue catalogue = motion.context().catalogue();
        Map<String, Integer> counts = new TreeMap<>();
        IntFunction<Stream<String>> keys = i -> Stream.of(catalogue.station(i), catalogue.target(i)).filter(id -> !id.isEmpty()).map(id -> id + " at " + Words.fixed(timeline.times[i], 3));
        IntStream.range(0, model.observationCount()).filter(model::isRemoved).forEach(i -> keys.apply(i).forEach(key -> counts.merge(key, 1, Integer::sum)));
        counts.forEach((key, count) -> {
            if (count >= 3) motion.context().warn("sudden-motion", count + " observations of " + key + " were rejected. That may be a sudden movement, and no set of errors; run without robust and look at its displacements");
        });
    }
}
