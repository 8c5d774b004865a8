package org.plumbline.kinematic.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.epoch.Layout;
import org.plumbline.kinematic.internal.epoch.Settling;
import org.plumbline.kinematic.internal.epoch.Subset;
import org.plumbline.kinematic.internal.epoch.Visits;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Acceleration;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.kinematic.internal.trajectory.Rest;
import org.plumbline.kinematic.internal.trajectory.SumOfTerms;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.kinematic.internal.trajectory.WeightedProblem;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * The adjustment of all epochs together, from which the coordinates and the residuals come. A stable point has one position, a moving
 * one follows its course, and one that has no course keeps a position per epoch (D7).
 */
final class JointAdjustment {
    /** A free motion's part in the weather below this is rounding. */
    private static final double UNMOVED = 1e-9;

    /** A station adds nothing if less than this share of its part in the free motions is its own. */
    private static final double REPEATED = 1e-6;

    /** Enough random motions for the datum's own, and for the weather of a dozen stations that share no point. */
    private static final int MOTIONS = 32;

    final Layout layout;
    final MovingProblem problem;

    /** The datum in which the moving points still take part. */
    final BitSet givenDatum;

    private final Monitored monitored;
    private final Visits visits;

    /** The parameters of the stable points, which stand in for the datum while the undetermined ones are sought. */
    private final BitSet resting = new BitSet();

    private final BitSet idleRates = new BitSet();
    private boolean complete = true;

    /** What a mover does in an adjustment. */
    enum Part {
        RESTS,
        FOLLOWS_LINE,
        /** With its seasons and regressors, but no searched term. */
        FOLLOWS_GIVEN_TERMS,
        FOLLOWS_COURSE,
        WANDERS
    }

    JointAdjustment(Monitored monitored, IntFunction<Part> parts) {
        this.monitored = monitored;
        visits = monitored.visits();
        Timeline timeline = visits.timeline;
        WeightedProblem weighted = monitored.epochs().free().weighted();
        BitSet held = visits.still.model().held();
        monitored.weather().values().forEach(held::clear);
        layout = new Layout(
                visits, Subset.all(visits, weighted.with(weighted.model().withHeld(held))), timeline.parameters);
        visits.movers(mover -> visits.mover(mover).isRepeated()).stream()
                .forEach(mover -> place(mover, parts.apply(mover)));
        MovingProblem moving = layout.problem();

        givenDatum = visits.still.model().datum();
        givenDatum.set(visits.still.model().parameterCount(), timeline.parameters.count());

        held.or(idleRates);
        double[] values = layout.valuesAt(monitored.epochs().places());
        double[] start = values.clone();
        double[] stated = visits.still.model().origin();
        System.arraycopy(stated, 0, start, 0, stated.length);
        if (!complete || !monitored.weather().isEmpty()) {
            holdUndetermined(moving.modelAt(moving.atRest()), held, values, start);
        }
        problem = moving.startingFrom(
                moving.modelAt(values).withStart(start).withHeld(held).withDatum(givenDatum));
    }

    private void place(int index, Part part) {
        Mover mover = visits.mover(index);
        Series series = monitored.epochs().series().get(index);
        Optional<Place> anchor = series.places().stream()
                .filter(Place::isComplete)
                .min(Comparator.comparingDouble(place -> Math.abs(place.time() - mover.anchor())));
        if (part == Part.WANDERS && anchor.isPresent()) {
            layout.free(index, anchor.get().time());
            Arrays.stream(mover.rates()).forEach(idleRates::set);
        } else {

            layout.follow(
                    index,
                    SumOfTerms.of(
                            mover.id(),
                            part == Part.RESTS ? new Rest(mover.positions(), mover.anchor()) : mover.trajectory(),
                            furtherTerms(index, part),
                            layout.blocks));
        }
        if (part == Part.RESTS) {
            Arrays.stream(mover.rates()).forEach(idleRates::set);
        }
        if (part == Part.RESTS || series.held()) {
            Arrays.stream(mover.positions()).forEach(resting::set);
            Arrays.stream(mover.rates()).forEach(resting::set);
        }
        // Bad days leave a course as determined as it was.
        int needed = part == Part.FOLLOWS_COURSE && series.hasOwnNoise() ? series.size() : mover.seen().length;
        complete &= visits.offsets(index).isEmpty()
                && (part == Part.RESTS || series.held() || series.completeCount() == needed);
    }

    private List<Term> furtherTerms(int index, Part part) {
        Optional<Track> track = monitored.track(index);
        if (track.isEmpty() || (part != Part.FOLLOWS_COURSE && part != Part.FOLLOWS_GIVEN_TERMS)) {
            return visits.offsets(index);
        }
        return track.get().furtherTerms().stream()
                .filter(term ->
                        part == Part.FOLLOWS_COURSE || track.get().givenTerms().contains(term))
                .map(term -> term instanceof Acceleration ? new Acceleration(visits.timeline.referenceTime) : term)
                .toList();
    }

    /** Holds what no epoch determines, so that only the network's own datum is left to its constrained points. */
    private void holdUndetermined(Model atRest, BitSet held, double[] values, double[] start) {
        BitSet anchored = (BitSet) held.clone();
        anchored.or(resting);
        BitSet loose = layout.heldWithoutDefect(atRest.withHeld(anchored));
        loose.andNot(anchored);
        // With no point at rest, the datum's own anchors are among those.
        if (resting.isEmpty()) {
            loose.clear(0, visits.still.model().parameterCount());
        }
        held.or(loose);
        loose.stream().forEach(parameter -> start[parameter] = values[parameter]);
        Map<List<String>, List<Integer>> stations = new LinkedHashMap<>();
        monitored.weather().forEach((unknown, parameter) -> {
            if (!held.get(parameter)) {
                stations.computeIfAbsent(List.of(unknown.kind(), unknown.station()), key -> new ArrayList<>())
                        .add(parameter);
            }
        });
        List<double[]> motions =
                stations.isEmpty() ? List.of() : atRest.withHeld(held).freeMotions(MOTIONS);
        // Without fixed points, a scale or a refraction that never changes cannot be told from the coordinates. Its
        // mean is then zero.
        double[][] taken = {};
        for (List<Integer> parameters : stations.values()) {
            int first = parameters.get(0);
            double[] parts =
                    motions.stream().mapToDouble(motion -> motion[first]).toArray();
            double[][] wider = DenseAlgebra.orthonormal(
                    Stream.concat(Arrays.stream(taken), Stream.of(parts)).toArray(double[][]::new), REPEATED);
            if (Math.sqrt(DenseAlgebra.dot(parts, parts)) > UNMOVED && wider.length > taken.length) {
                taken = wider;
                held.set(first);
                start[first] = values[first]
                        - parameters.stream()
                                .mapToDouble(i -> values[i])
                                .average()
                                .orElse(0);
            }
        }
    }

    Solution solve() {
        return Settling.of(problem, problem.model());
    }
}
