package org.plumbline.kinematic.internal.epoch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.course.Course;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.kinematic.internal.trajectory.WeightedProblem;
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

    private final Candidates candidates;
    private final Visits visits;
    private final Colouring colouring;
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

    /** The long series of observed coordinates, which have bad days in place of spikes. */
    private final BitSet daily;

    private FreeEpochs free;

    /** The weather's parameters are held in the problem, and are freed here. */
    public EpochAnalysis(
            Candidates candidates,
            BitSet weather,
            Colouring colouring,
            Levels levels,
            boolean scaleKnown,
            Weighing weighing,
            Context context) {
        this.candidates = candidates;
        this.colouring = colouring;
        this.levels = levels;
        this.weighing = weighing;
        this.context = context;
        visits = candidates.visits;
        daily = candidates.visits.movers(mover ->
                candidates.observed.get(mover) && candidates.visits.mover(mover).seen().length >= Series.LONG);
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
        List<BadDay> badDays = rejectBadDays();
        WeightedProblem stated = free.weighted();
        StableSet.Found found = stablePoints();
        Congruence.Whole whole = whole(found);
        for (int round = 0; round < MOST_SPIKE_ROUNDS; round++) {
            List<Spike> more = reject(whole.series(), Optional.of(whole.places()));
            if (more.isEmpty()) {
                break;
            }
            if (more.stream().anyMatch(spike -> !shots.equations().get(spike.observation()))) {
                found = stablePoints();
            }
            whole = whole(found);
        }
        return outcome(found, whole, stated, badDays);
    }

    private List<BadDay> rejectBadDays() {
        if (daily.isEmpty()) {
            return List.of();
        }
        context.progress("Searching for bad days");
        ObservedSeries observed = new ObservedSeries(visits, free.weighted().model());
        List<BadDay> found = Arrays.stream(daily.stream().toArray())
                .parallel()
                .mapToObj(mover -> BadDay.find(visits, mover, observed.of(mover), this::mayReject))
                .flatMap(List::stream)
                .toList();
        if (!found.isEmpty()) {
            free = free.without(
                    found.stream().flatMapToInt(day -> day.observations(visits)).toArray());
        }
        return found;
    }

    private Congruence.Whole whole(StableSet.Found found) {
        return candidates.areObserved() && candidates.ties.movers().isEmpty() && visits.still.isLinear()
                ? new ObservedSeries(visits, free.weighted().model()).whole()
                : found.congruence().whole(free);
    }

    private EpochSeries outcome(
            StableSet.Found found, Congruence.Whole whole, WeightedProblem stated, List<BadDay> badDays) {
        Congruence stable = found.congruence();
        context.progress("Estimating the noise");
        Colouring.Coloured coloured = colouring.all(whole.series(), stable, candidates.areObserved(), levels);
        List<Series> series = new ArrayList<>(coloured.series());
        List<MotionTest> tests = new ArrayList<>(IntStream.range(0, series.size())
                .parallel()
                .mapToObj(mover -> stable.ties.movers().get(mover) && isSettledBySearch(series.get(mover))
                        ? stable.tests.get(mover)
                        : MotionTest.of(series.get(mover), visits.offsets(mover), stable.noise, levels))
                .toList());
        Congruence.Comparison comparison = comparison();
        DatumDoubts doubts = new DatumDoubts(stable, comparison, allShots);
        List<Diagnostic> ofChoice = Stream.concat(found.doubts().stream(), doubts.ofChoice(tests).stream())
                .toList();
        Neighbours neighbours = new Neighbours(stable, List.copyOf(tests), comparison);
        BitSet local = new BitSet();
        neighbours.moving(free).forEach((mover, closer) -> {
            local.set(mover);
            series.set(mover, closer.series());
            tests.set(mover, closer.test());
        });
        return new EpochSeries(
                free,
                stable.ties,
                stable.noise,
                coloured.pool(),
                candidates.areObserved(),
                series,
                tests,
                local,
                neighbours.ofDatum(),
                neighbours.wider.stable.drift(),
                neighbours.wider.noise.centring(),
                whole.places(),
                whole.determined(),
                spikes,
                badDays,
                ofChoice,
                doubts.ofScatter(stated));
    }

    /** Under noise in time, the search's word on a point that it holds stands, unless a step has since been found there. */
    private static boolean isSettledBySearch(Series series) {
        return series.colour()
                .filter(colour -> Course.steps(colour.terms()).isEmpty())
                .isPresent();
    }

    /** Under the present weights. */
    private Congruence.Comparison comparison() {
        return new Congruence.Comparison(
                candidates,
                free,
                shots,
                Subset.without(visits, free.weighted(), shots),
                common,
                new Scatter(free.misfit(), known, free.weightDegrees()),
                colouring,
                levels,
                context);
    }

    /** The candidates' spikes go first, or each would cost a stable point. Then the weak weights and the stable set settle in turn. */
    private StableSet.Found stablePoints() {
        Congruence.Comparison comparison = comparison();
        Congruence all = new Congruence(comparison, candidates.ties);
        for (int round = 0;
                round < MOST_SPIKE_ROUNDS
                        && !reject(unscaled(all), Optional.empty()).isEmpty();
                round++) {
            comparison = comparison();
            all = new Congruence(comparison, candidates.ties);
        }
        StableSet.Found found = StableSet.search(comparison, all, new BitSet());
        for (int round = 0; round < MOST_WEIGHINGS && !free.weak().isEmpty(); round++) {
            BitSet before = found.congruence().ties.movers();
            free = free.weighedBy(weigh(found.congruence()));
            comparison = comparison();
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
    private boolean mayReject(int observation, double error) {
        return context.includes(Phase.REWEIGHT_OBSERVATIONS) || error > visits.still.tolerance(observation);
    }

    private List<Spike> reject(List<Series> series, Optional<Places> places) {
        List<Series> searched = IntStream.range(0, series.size())
                .mapToObj(mover -> daily.get(mover) ? series.get(mover).only(List.of()) : series.get(mover))
                .toList();
        List<Spike> found = Spike.find(visits, free, searched, places, levels, this::mayReject);
        if (!found.isEmpty()) {
            free = free.without(found.stream().mapToInt(Spike::observation).toArray());
            spikes.addAll(found);
        }
        return found;
    }
}
