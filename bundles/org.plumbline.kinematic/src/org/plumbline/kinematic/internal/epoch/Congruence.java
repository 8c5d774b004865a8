package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.internal.course.Levels;
import org.plumbline.kinematic.internal.course.MotionTest;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.course.Place;
import org.plumbline.kinematic.internal.course.Pool;
import org.plumbline.kinematic.internal.course.Series;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;

/** The epochs compared on one stable set: the noise, and each candidate's series and test (D2 to D4). */
final class Congruence {

    final Ties ties;
    final Noise noise;
    final StableModel stable;

    /** The noise that the stable points share; empty if no candidate has a short series. */
    final Pool pool;

    /** By mover; empty for those that are no candidates. */
    final List<Series> series;

    final List<MotionTest> tests;

    /** A typical point's variance between epochs, as a multiple of what the observations' variances give. */
    final double scatter;

    private final Comparison comparison;

    private final Places positions;
    private final TiedEpochs epochs;
    private final Solution solution;

    /** The weighted errors of the pseudo-observations, and the change of their values, once the common positions allow for centring. */
    private final double[] pulls;

    private final double[] tieShift;

    /**
     * What all stable sets under the same weights share.
     *
     * @param shots those that say nothing of the candidates
     * @param core all other equations
     * @param common the parameters that several epochs share
     */
    record Comparison(
            Candidates candidates,
            FreeEpochs free,
            SideShots shots,
            Subset core,
            BitSet common,
            Scatter scatter,
            Colouring colouring,
            Levels levels,
            Context context) {
        /** The same with the epochs taken as independent. */
        Comparison asWhite() {
            return new Comparison(candidates, free, shots, core, common, scatter, colouring.asWhite(), levels, context);
        }

        /** The same among other candidates, without those of some side shots that say nothing of them, and at a share of the level. */
        Comparison among(BitSet movers, SideShots idle, double share) {
            SideShots apart = idle.apartFrom(candidates.visits, movers);
            return new Comparison(
                    candidates.replacedBy(movers),
                    free,
                    apart,
                    Subset.without(candidates.visits, free.weighted(), apart),
                    common,
                    scatter,
                    colouring,
                    new Levels(share * levels.significance(), levels.power(), levels.points()),
                    context);
        }
    }

    /** All movers' series, by mover, and the places of all visits. */
    record Whole(List<Series> series, Places places, IntPredicate determined) {}

    Congruence(Comparison comparison, Ties ties) {
        this(
                comparison,
                ties,
                new StableModel(comparison.candidates.visits, comparison.core, ties, comparison.free.places()));
    }

    /** The same stable set, under the components of another comparison. */
    Congruence reweighted(Comparison other) {
        return new Congruence(
                other, ties, stable.withComponents(other.core.problem().model().components()));
    }

    /** The same stable set, in a comparison that differs only in the noise that it allows. */
    Congruence in(Comparison other) {
        return new Congruence(other, ties, stable);
    }

    private Congruence(Comparison comparison, Ties ties, StableModel stable) {
        this.stable = stable;
        this.comparison = comparison;
        this.ties = ties;
        comparison.context.progress("Searching for stable points");
        Visits visits = comparison.candidates.visits;
        Places start = comparison.free.places();

        Places origin = stable.layout.placesAt(stable.solution.model().origin(), start);
        double[] values = stable.solution.parameters();
        epochs = new TiedEpochs(
                visits,
                comparison.core,
                ties,
                origin,
                stable.layout.placesAt(values, start),
                comparison.common,
                comparison.shots);
        noise = comparison.scatter.of(stable, epochs);
        solution = epochs.solve(centring());
        SparseMatrix byCommon = stable.positionsAt(epochs.tied, false);
        CommonPositions common = new CommonPositions(epochs, solution, byCommon, stable.solution, centring());
        pulls = common.pulls;
        tieShift = byCommon.times(common.shift);
        DenseAlgebra.addMultiple(values, 1, common.shift);
        positions = stable.layout.placesAt(values, start);
        series = reader(List.of())
                .read(comparison.candidates.ties.movers(), ties.movers(), visit -> null, noise.varianceFactor());
        pool = Colouring.anyShort(series)
                ? comparison.colouring.pool(series, ties.movers(), comparison.levels)
                : Pool.NONE;
        tests = tests(series);
        scatter = noise.varianceFactor() * (1 + (centring() > 0 ? centring() / epochs.typicalVariance() : 0));
    }

    private SeriesReader reader(List<double[]> tieErrors) {
        double[] values = solution.parameters();
        if (centring() > 0) {
            DenseAlgebra.addMultiple(values, 1, solution.influenceTimes(epochs.onTies(tieShift)));
        }
        return new SeriesReader(epochs, solution, values, pulls, positions, centring(), tieErrors);
    }

    /** The centring's variance at the scale of the solutions. */
    private double centring() {
        return noise.centring() * noise.centring() / noise.varianceFactor();
    }

    List<MotionTest> tests(List<Series> all) {
        return IntStream.range(0, all.size())
                .parallel()
                .mapToObj(mover -> comparison.colouring.test(mover, all.get(mover), pool, noise, comparison.levels))
                .toList();
    }

    /** A mover's series on this stable set, under its noise. */
    Series coloured(int mover, Series plain) {
        return comparison.colouring.of(mover, plain, pool, noise, comparison.levels);
    }

    /** Takes the side shots in as well, under weights that may differ from the comparison's in those alone. */
    Whole whole(FreeEpochs free) {
        comparison.context.progress("Displacements");
        Visits visits = comparison.candidates.visits;
        SeriesReader reader = reader(TieErrors.of(epochs, solution, stable, centring()));
        Places places = epochs.layout.placesAt(reader.values, positions);
        @Nullable Place[] shots = new Place[visits.count()];
        new ShotPlaces(reader, epochs, comparison.shots, free.weighted().model(), places).addTo(shots);
        BitSet determined = new BitSet();
        IntStream.range(0, places.still().length).filter(reader::determines).forEach(determined::set);
        return new Whole(
                reader.read(
                        visits.movers(mover -> visits.mover(mover).isRepeated()),
                        ties.movers(),
                        visit -> shots[visit],
                        noise.varianceFactor()),
                places,
                determined::get);
    }

    /** The held movers whose tests fail, the worst first. */
    int[] failing() {
        return Arrays.stream(ranked()).filter(mover -> tests.get(mover).moves()).toArray();
    }

    /** The held movers that are tested, the worst first. */
    int[] ranked() {
        return ties.movers().stream()
                .filter(mover -> tests.get(mover).isMade())
                .boxed()
                .sorted(Comparator.comparingDouble(mover -> -tests.get(mover).surprise()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether the other stable points place most epochs without a mover. */
    boolean canSpare(int mover) {
        int complete = series.get(mover).completeCount();
        return complete > 1 && 2 * complete >= series.get(mover).size();
    }
}
