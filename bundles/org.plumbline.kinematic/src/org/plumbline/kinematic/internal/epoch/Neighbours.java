package org.plumbline.kinematic.internal.epoch;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Series;

/**
 * Far from the stable points, a place is so uncertain that a point can leave its neighbours unseen. So all that seem stable are held
 * together and tested once more. This can only add to the points that move, and never frees one of the stable set.
 */
final class Neighbours {
    /** The tests of D3 use about half of their level, as they overlap. This one gets such a share of it besides. */
    private static final double SHARE = 0.2;

    /** The comparison on those that seem stable in the end. */
    final Congruence wider;

    private final Congruence stable;
    private final Visits visits;
    private final List<MotionTest> tests;

    /** A mover's series against its neighbours, and its test. */
    record Local(Series series, MotionTest test) {}

    /** The tests are those of all movers against the stable points. The comparison's candidates are those of the stable points. */
    Neighbours(Congruence stable, List<MotionTest> tests, Congruence.Comparison comparison) {
        this.stable = stable;
        this.tests = tests;
        visits = comparison.candidates().visits;
        BitSet held = stable.ties.movers();
        BitSet seeming = seemingStable(comparison.shots());
        // A single further point has had this very test. It is needed only if the datum's own points have nothing else
        // to be compared with.
        int further = seeming.cardinality() - held.cardinality();
        if (further > 1 || (further == 1 && !held.stream().allMatch(stable::canSpare))) {
            Congruence.Comparison among = comparison.among(seeming, comparison.shots(), SHARE);
            wider = StableSet.search(among, new Congruence(among, among.candidates().ties), held)
                    .congruence();
        } else {
            wider = stable;
        }
    }

    /** The stable set, and the other movers that show no motion. A side shot checks no neighbour. */
    private BitSet seemingStable(SideShots shots) {
        return visits.movers(mover -> stable.ties.movers().get(mover)
                || (tests.get(mover).isMade()
                        && !tests.get(mover).moves()
                        && visits.of(mover)
                                        .filter(visit -> !shots.visits().get(visit))
                                        .count()
                                > 1));
    }

    /** For the stable movers that the datum cannot spare, their series against the other points that seem stable. */
    Map<Integer, Series> ofDatum() {
        Map<Integer, Series> found = new HashMap<>();
        stable.ties.movers().stream()
                .filter(mover -> !stable.canSpare(mover) && wider.canSpare(mover))
                .forEach(mover -> found.put(mover, wider.coloured(mover, tied(wider.series, mover))));
        found.values().removeIf(series -> series.size() < 2);
        return found;
    }

    /** The movers that move only against their neighbours. */
    Map<Integer, Local> moving(FreeEpochs free) {
        if (movingOnlyIn(wider.tests).isEmpty()) {
            return Map.of();
        }
        List<Series> relative = wider.whole(free).series();
        List<Series> closer = IntStream.range(0, relative.size())
                .mapToObj(mover -> tied(relative, mover))
                .toList();
        List<MotionTest> sharper = wider.tests(closer);
        return movingOnlyIn(sharper).stream()
                .boxed()
                .collect(Collectors.toMap(
                        mover -> mover,
                        mover -> new Local(wider.coloured(mover, closer.get(mover)), sharper.get(mover))));
    }

    private BitSet movingOnlyIn(List<MotionTest> sharper) {
        return visits.movers(mover -> !wider.ties.movers().get(mover)
                && sharper.get(mover).moves()
                && !tests.get(mover).moves());
    }

    /** A mover's series without the epochs that the stable points do not tie. Its neighbours would, but may all have moved there. */
    private Series tied(List<Series> all, int mover) {
        Series series = all.get(mover);
        return new Series(
                series.axes(),
                series.places().stream()
                        .filter(place -> stable.ties.reaches(visits, visits.at(mover, place.time())))
                        .toList(),
                series.held());
    }
}
