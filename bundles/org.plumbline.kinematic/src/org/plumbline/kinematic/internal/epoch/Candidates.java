package org.plumbline.kinematic.internal.epoch;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.NoiseMode;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.parameter.ParameterBlock;

/**
 * The points among which the stable ones are sought (D3): those of kinematic.reference, or else the fixed and the constrained ones, or
 * else all. Positions and heights choose apart.
 */
public final class Candidates {
    /** An epoch of fewer points is a single line, and no survey that could be judged by itself. */
    private static final int FEWEST_POINTS = 3;

    public final Visits visits;
    final Ties.Needs needs;
    final Ties ties;

    /** The movers whose coordinates are observed, and nothing else. */
    final BitSet observed;

    private Candidates(Visits visits, Ties.Needs needs, Ties ties, BitSet observed) {
        this.observed = observed;
        this.visits = visits;
        this.needs = needs;
        this.ties = ties;
    }

    /** Empty if the epochs cannot be judged alone, whichever points are held. */
    public static Optional<Candidates> choose(Visits visits, Settings settings, Context context) {
        List<String> named = settings.list(KinematicOptions.REFERENCE);
        List<String> ids = visits.timeline.repeated().stream().map(Mover::id).toList();
        named.forEach(id -> settings.indexAmong(KinematicOptions.REFERENCE, id, ids));
        Predicate<Mover> isNamed = mover -> named.contains(mover.id());
        List<String> unmarked = settings.list(KinematicOptions.FREE_STATIONS);
        Predicate<Mover> any = mover -> !unmarked.contains(mover.id());
        Predicate<Mover> isTrusted = any.and(mover -> mover.state() != ParameterBlock.State.FREE);
        Ties.Needs needs = Ties.Needs.of(visits);
        BitSet observed = ObservedSeries.movers(visits);
        // Such series refer to no stable point, and long ones tell their own noise, so the search would serve nothing.
        if (observed.cardinality() == visits.moverCount()
                && observed.stream().anyMatch(mover -> visits.mover(mover).seen().length >= Series.LONG)
                && KinematicOptions.noise(settings) != NoiseMode.WHITE) {
            return Optional.of(new Candidates(visits, needs, Ties.of(visits, needs, new BitSet(), false), observed));
        }
        BitSet wanted = firstOf(visits, List.of(isNamed, isTrusted, any));
        for (BitSet movers :
                List.of(wanted, firstOf(visits, List.of(isNamed.or(isTrusted), any)), firstOf(visits, List.of(any)))) {
            Candidates candidates =
                    new Candidates(visits, needs, tiesOf(visits, needs, movers, named.isEmpty()), observed);
            if (candidates.giveSeries()) {
                if (!movers.equals(wanted)) {
                    context.report(SeriesMessages.REFERENCES_TOO_FEW.with(
                            visits.names(wanted.stream()),
                            visits.names(movers.stream().filter(m -> !wanted.get(m)))));
                }
                return Optional.of(candidates);
            }
        }
        return Optional.empty();
    }

    /** For positions and for heights, the movers of the first kind that has any. */
    private static BitSet firstOf(Visits visits, List<Predicate<Mover>> kinds) {
        BitSet chosen = new BitSet();
        for (Predicate<Mover> part : List.<Predicate<Mover>>of(Mover::hasPlan, Mover::hasHeight)) {
            kinds.stream()
                    .map(kind -> visits.movers(
                            m -> visits.mover(m).isRepeated() && part.and(kind).test(visits.mover(m))))
                    .filter(movers -> !movers.isEmpty())
                    .findFirst()
                    .ifPresent(chosen::or);
        }
        return chosen;
    }

    /** Errors in the fixed coordinates would pass for motion wherever the sights change, so these are relied on only at need. */
    private static Ties tiesOf(Visits visits, Ties.Needs needs, BitSet movers, boolean allFixed) {
        Ties estimated = Ties.of(visits, needs, movers, false);
        if (estimated.lost().isEmpty()) {
            return estimated;
        }
        BitSet more =
                visits.movers(m -> movers.get(m) || (allFixed && visits.mover(m).fixed()));
        Ties given = Ties.of(visits, needs, more, true);
        return given.lost().cardinality() < estimated.lost().cardinality() ? given : estimated;
    }

    private boolean giveSeries() {
        BitSet others = visits.movers(
                m -> visits.mover(m).isRepeated() && !ties.movers().get(m));
        BitSet judged = others.isEmpty() ? ties.movers() : others;
        long reached = judged.stream()
                .filter(mover -> visits.of(mover)
                                .filter(visit -> ties.reaches(visits, visit))
                                .count()
                        > 1)
                .count();
        double perEpoch = (double) visits.count() / visits.timeline.epochs.count();
        boolean surveys = perEpoch >= FEWEST_POINTS || 2 * perEpoch >= visits.moverCount() || needs.areNone();
        return 2 * reached >= judged.cardinality() && (surveys || ties.movers().cardinality() < others.cardinality());
    }

    /** Whether every point is one, so that nothing but their number tells the stable ones from those that move. */
    boolean areAll() {
        return visits.movers(m -> visits.mover(m).isRepeated() && !ties.movers().get(m))
                .isEmpty();
    }

    public boolean isObserved(int mover) {
        return observed.get(mover);
    }

    /** Whether the network is nothing but observed coordinates. */
    boolean areObserved() {
        return observed.cardinality() == visits.moverCount();
    }

    Candidates replacedBy(BitSet movers) {
        return new Candidates(visits, needs, Ties.of(visits, needs, movers, ties.given()), observed);
    }

    Ties holding(BitSet movers) {
        return movers.equals(ties.movers()) ? ties : Ties.of(visits, needs, movers, ties.given());
    }
}
