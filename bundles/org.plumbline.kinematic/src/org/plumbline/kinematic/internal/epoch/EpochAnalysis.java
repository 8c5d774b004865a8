package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.model.Component;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Weighing;

/** Judges each epoch alone, and then compares them: D1 to D4 in their order, with their repeats. */
public final class EpochAnalysis {
    /** The weights and the stable set settle each other in two rounds. More would only swap a point on the border. */
    private static final int MOST_WEIGHINGS = 4;

    /** Each round takes the worst reading from each spoilt epoch, and a wrong prism has three. */
    private static final int MOST_SPIKE_ROUNDS = 12;

    /** The tests of D3 use about half of their level, as they overlap. The test among neighbours gets this share of it besides. */
    private static final double NEIGHBOURS_SHARE = 0.2;

    private final Candidates candidates;
    private final Visits visits;
    private final Levels levels;
    private final Weighing weighing;
    private final Context context;
    private final BitSet common;
    private final SideShots allShots;

    /** Those that say nothing of the candidates. */
    private final SideShots shots;

    private final boolean known;
    private final List<Component> judged;
    private final List<Spike> spikes = new ArrayList<>();
    private FreeEpochs free;

    /** The weather's parameters are held in the problem, and are freed here. */
    public EpochAnalysis(
            Candidates candidates,
            BitSet weather,
            Levels levels,
            boolean scaleKnown,
            Weighing weighing,
            Context context) {
        this.candidates = candidates;
        this.levels = levels;
        this.weighing = weighing;
        this.context = context;
        visits = candidates.visits;
        common = commonParameters(visits);
        allShots = SideShots.of(visits);
        free = FreeEpochs.judge(visits, allShots, weather, weighing, context.includes(Phase.REWEIGHT_COMPONENTS));
        judged = free.weighted().model().components();
        shots = allShots.apartFrom(visits, candidates.ties.movers());
        // Weights that come from the stable points hold whatever those have moved, so their tests must allow for that.
        known = scaleKnown && (free.weak().isEmpty() || free.misfit().degrees() >= FreeEpochs.ENOUGH_REDUNDANCY);
    }

    /** Such as the constant of a prism. Estimating it anew in each epoch would pass its errors off as displacements. */
    private static BitSet commonParameters(Visits visits) {
        Model model = visits.still.model();
        int[] epochOf = new int[model.parameterCount()];
        Arrays.fill(epochOf, -1);
        BitSet common = new BitSet();
        int[] epochs = visits.timeline.epochs.ofEquations();
        model.design().forEach((row, parameter, partial) -> {
            if (epochOf[parameter] >= 0 && epochOf[parameter] != epochs[row]) {
                common.set(parameter);
            }
            epochOf[parameter] = epochs[row];
        });
        common.andNot(visits.coordinates());
        return common;
    }

    public EpochSeries run() {
        if (!free.weak().isEmpty()) {
            free = free.withWeakAsStated();
        }
        StableSet.Found found = stablePoints();
        Congruence.Whole whole = found.congruence().whole(free);
        for (int round = 0; round < MOST_SPIKE_ROUNDS; round++) {
            List<Spike> more = reject(whole.series(), Optional.of(whole.places()));
            if (more.isEmpty()) {
                break;
            }
            if (more.stream().anyMatch(spike -> !shots.equations().get(spike.observation()))) {
                found = stablePoints();
            }
            whole = found.congruence().whole(free);
        }
        Congruence stable = found.congruence();
        List<MotionTest> tests = new ArrayList<>(stable.tests(whole.series()));
        List<Diagnostic> doubts = new ArrayList<>(found.doubts());
        doubts.addAll(doubts(stable, tests));
        List<Series> series = new ArrayList<>(whole.series());
        BitSet local = new BitSet();
        BitSet seeming = seemingStable(stable, tests);
        BitSet held = stable.ties.movers();
        // A single further point has had this very test. It is needed only if the datum's own points have nothing else
        // to be compared with.
        int further = seeming.cardinality() - held.cardinality();
        Congruence wider = further > 1 || (further == 1 && !held.stream().allMatch(stable::canSpare))
                ? amongNeighbours(seeming, held)
                : stable;
        Map<Integer, Series> datum = held.stream()
                .filter(mover -> !stable.canSpare(mover) && wider.canSpare(mover))
                .filter(mover -> tied(wider.series, mover, stable.ties).size() > 1)
                .boxed()
                .collect(Collectors.toMap(mover -> mover, mover -> tied(wider.series, mover, stable.ties)));
        if (IntStream.range(0, tests.size())
                .anyMatch(mover -> !wider.ties.movers().get(mover)
                        && wider.tests.get(mover).moves()
                        && !tests.get(mover).moves())) {
            List<Series> relative = wider.whole(free).series();
            List<Series> closer = IntStream.range(0, relative.size())
                    .mapToObj(mover -> tied(relative, mover, stable.ties))
                    .toList();
            List<MotionTest> sharper = wider.tests(closer);
            local.or(visits.movers(mover -> !wider.ties.movers().get(mover)
                    && sharper.get(mover).moves()
                    && !tests.get(mover).moves()));
            for (int mover : local.stream().toArray()) {
                series.set(mover, closer.get(mover));
                tests.set(mover, sharper.get(mover));
            }
        }
        return new EpochSeries(
                free,
                stable.ties,
                stable.noise,
                series,
                tests,
                local,
                datum,
                wider.stable.drift(),
                wider.noise.centring(),
                whole.places(),
                whole.determined(),
                spikes,
                doubts);
    }

    /** A mover's series without the epochs that the stable points do not tie. Its neighbours would, but may all have moved there. */
    private Series tied(List<Series> all, int mover, Ties ties) {
        Series series = all.get(mover);
        return new Series(
                series.axes(),
                series.places().stream()
                        .filter(place -> ties.reaches(visits, visits.at(mover, place.time())))
                        .toList(),
                series.held());
    }

    /** The stable set, and the other movers that show no motion. A side shot checks no neighbour. */
    private BitSet seemingStable(Congruence stable, List<MotionTest> tests) {
        return visits.movers(mover -> stable.ties.movers().get(mover)
                || (tests.get(mover).isMade()
                        && !tests.get(mover).moves()
                        && visits.of(mover)
                                        .filter(visit -> !shots.visits().get(visit))
                                        .count()
                                > 1));
    }

    /**
     * Far from the stable points, a place is so uncertain that a point can leave its neighbours unseen. So all that seem stable are
     * held together and tested once more. This can only add to the points that move, and never frees one of the stable set.
     *
     * @return the comparison on those that are left
     */
    private Congruence amongNeighbours(BitSet wider, BitSet held) {
        Candidates all = candidates.replacedBy(wider);
        Congruence.Comparison comparison = comparison(
                all,
                shots.apartFrom(visits, wider),
                new Levels(NEIGHBOURS_SHARE * levels.significance(), levels.power(), levels.points()));
        return StableSet.search(comparison, new Congruence(comparison, all.ties), held)
                .congruence();
    }

    private Congruence.Comparison comparison(Candidates among, SideShots idle) {
        return comparison(among, idle, levels);
    }

    private Congruence.Comparison comparison(Candidates among, SideShots idle, Levels at) {
        return new Congruence.Comparison(
                among,
                free,
                idle,
                Subset.without(visits, free.weighted(), idle),
                common,
                new Scatter(free.misfit(), known, free.weightDegrees()),
                at,
                context);
    }

    /** The candidates' spikes go first, or each would cost a stable point. Then the weak weights and the stable set settle in turn. */
    private StableSet.Found stablePoints() {
        Congruence.Comparison comparison = comparison(candidates, shots);
        Congruence all = new Congruence(comparison, candidates.ties);
        for (int round = 0;
                round < MOST_SPIKE_ROUNDS
                        && !reject(unscaled(all), Optional.empty()).isEmpty();
                round++) {
            comparison = comparison(candidates, shots);
            all = new Congruence(comparison, candidates.ties);
        }
        StableSet.Found found = StableSet.search(comparison, all, new BitSet());
        for (int round = 0; round < MOST_WEIGHINGS && !free.weak().isEmpty(); round++) {
            BitSet before = found.congruence().ties.movers();
            free = free.weighedBy(weigh(found.congruence()));
            comparison = comparison(candidates, shots);
            all = all.reweighted(comparison);
            found = StableSet.search(comparison, all, new BitSet());
            if (found.congruence().ties.movers().equals(before)) {
                break;
            }
        }
        return found;
    }

    /** A variance factor that the spikes have raised would hide them. */
    private static List<Series> unscaled(Congruence congruence) {
        double factor = congruence.noise.pooled() ? Math.min(1, 1 / congruence.noise.varianceFactor()) : 1;
        return congruence.series.stream()
                .map(series -> series.map(place -> place.scaled(factor)))
                .toList();
    }

    /** The components that the epochs could not estimate, from the stable points. */
    private Solution weigh(Congruence stable) {
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < judged.size(); k++) {
            Component one = judged.get(k);
            components.add(new Component(
                    one.name(), one.cofactors(), one.value(), !free.weak().get(k)));
        }
        return weighing.weigh(stable.stable.widenedTo(free.weighted().model().withComponents(components)));
    }

    /** Where no estimator judges single observations, only what misses its tolerance goes. */
    private List<Spike> reject(List<Series> series, Optional<Places> places) {
        boolean judging = context.includes(Phase.REWEIGHT_OBSERVATIONS);
        List<Spike> found = Spike.find(
                visits,
                free,
                series,
                places,
                levels,
                (observation, error) -> judging || error > visits.still.tolerance(observation));
        if (!found.isEmpty()) {
            free = free.without(found.stream().mapToInt(Spike::observation).toArray());
            spikes.addAll(found);
        }
        return found;
    }

    private List<Diagnostic> doubts(Congruence stable, List<MotionTest> tests) {
        List<Diagnostic> doubts = new ArrayList<>();
        BitSet held = stable.ties.movers();
        if (stable.failing().length > 0) {
            doubts.add(SeriesMessages.DATUM_DISAGREES.with(
                    visits.names(stable.failing().length > 1 ? Arrays.stream(stable.failing()) : held.stream())));
        }
        if (candidates.needs.areNone()) {
            return doubts;
        }
        BitSet moving =
                visits.movers(mover -> !held.get(mover) && tests.get(mover).moves());
        boolean most = 2 * moving.cardinality() > visits.timeline.repeated().size();
        if (candidates.areAll() && most) {
            doubts.add(KinematicMessages.FEW_STABLE_POINTS.with());
        }
        boolean unchecked = most && held.stream().noneMatch(stable::canSpare);
        if ((candidates.areAll() || unchecked) && moving.cardinality() > 1 && areRigid(moving, stable)) {
            doubts.add(
                    held.stream().allMatch(mover -> visits.mover(mover).fixed()) && !candidates.areAll()
                            ? KinematicMessages.FIXED_POINT_SUSPECT.with(
                                    visits.names(held.stream()), held.cardinality(), moving.cardinality())
                            : SeriesMessages.RIGID_GROUP.with(
                                    visits.names(moving.stream()), visits.names(held.stream())));
        }
        return doubts;
    }

    /** Whether some movers would pass as the stable set, without a wider scatter to excuse them. */
    private boolean areRigid(BitSet movers, Congruence stable) {
        Candidates others = candidates.replacedBy(movers);
        if (others.ties.lost().cardinality() > stable.ties.lost().cardinality()) {
            return false;
        }
        Congruence trial = new Congruence(comparison(others, allShots.apartFrom(visits, movers)), others.ties);
        return trial.ranked().length > 0
                && trial.failing().length == 0
                && trial.scatter < 2 * Math.max(1, stable.scatter);
    }
}
