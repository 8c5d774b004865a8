package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Hypothesis;
import org.plumbline.diagnosis.Size;
import org.plumbline.diagnosis.internal.search.Candidate;
import org.plumbline.diagnosis.internal.search.Estimate;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Prices;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.search.Search;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkEdit;

/** Tries the changes to the input that were proposed, and the largest of the other causes, each by an adjustment of its own. */
final class Changes {
    /** Rows times changes whose start values are computed: about a second. */
    private static final int MOST_PREPARING = 150_000;

    /** Rows times changes that are adjusted. One that fails costs a hundred solves. */
    private static final int MOST_ADJUSTING = 6000;

    /** So many are adjusted until one explains all, and always where that is cheap. An unrelated gross error can spoil the right one's start. */
    private static final int LEAST_ADJUSTED = 6;

    /** For each row. Start values that are worse by less may differ by chance. */
    private static final double START_SCATTER = 0.3;

    /** Where there is no result to compare with, a change may leave so many mistakes, and one more in so many rows. */
    private static final int ERRORS_LEFT = 2;

    /** See {@link #ERRORS_LEFT}. */
    private static final int ROWS_PER_ERROR = 50;

    /** Of the sum of squares. A large mistake leaves less to the linearisation and to an unrelated error. */
    private static final double LEAST_SHARE = 0.5;

    /** Each round squares the share by which the size of a large mistake is wrong. */
    private static final int MOST_ROUNDS = 4;

    /** A remainder beyond this variance factor may come from a mistake too large for the linearisation. */
    private static final double UNEXPLAINED = 2;

    /** In metres. Of two changes that fit alike, as mirror images do, the one that leaves the given coordinates by more comes second. */
    private static final double FAR_FROM_GIVEN = 10;

    /** Times the least sum of squares that a change leaves. One that leaves more has missed the largest mistake, and is granted no second cause. */
    private static final double PROMISING = 10;

    private final Examination evidence;
    private final Causes causes;
    private final Prices prices;
    private final Progress progress;

    private record Adjusted(Proposal proposal, Trial trial) {
        double sumOfSquares() {
            return trial.whole().sumOfSquares();
        }
    }

    Changes(Examination evidence, Causes causes) {
        this.evidence = evidence;
        this.causes = causes;
        prices = causes.pricesFor(evidence);
        progress = causes.progress();
    }

    /** Those without columns that convince. The problem is that of the unchanged input, if it has one. */
    List<Outcome> tried(List<Proposal> proposals, Optional<Problem> unchanged, boolean refused) {
        return tried(inTurns(proposals).limit(affordable()).toList(), unchanged, trial -> convinces(trial, refused));
    }

    /** So many changes can be tried on this network. */
    int affordable() {
        return Math.max(1, MOST_PREPARING / evidence.rowCount());
    }

    /** The same for a few, with another test. */
    List<Outcome> tried(List<Proposal> proposals, Optional<Problem> unchanged, Predicate<Trial> convincing) {
        List<Outcome> outcomes = new ArrayList<>();
        List<Adjusted> ranked = adjusted(proposals, unchanged);
        for (int place = 0; place < ranked.size(); place++) {
            Adjusted one = ranked.get(place);
            // A second cause is told by the rows of the unchanged input, so the changed one must have the same.
            boolean promising = place < LEAST_ADJUSTED
                    && one.sumOfSquares() <= PROMISING * ranked.get(0).sumOfSquares()
                    && hasTheSameRows(one.trial);
            Trial trial = promising ? one.trial.withCauses(causes) : one.trial;
            if (convincing.test(trial)) {
                outcomes.add(outcome(one.proposal, trial, unchanged, ranked.size() > 1));
            }
        }
        return outcomes;
    }

    boolean hasTheSameRows(Trial trial) {
        return trial.whole().model().observationCount() == evidence.rowCount();
    }

    /** Those that fit their start values best, in the order of the misfit that they leave. */
    private List<Adjusted> adjusted(List<Proposal> proposals, Optional<Problem> unchanged) {
        record Prepared(Proposal proposal, Problem problem, double misfit) {}
        int rows = evidence.rowCount();
        double slack = START_SCATTER * rows + prices.ofSingle();
        // Another core solves the unchanged input while this one finds the start values of the changed ones.
        ForkJoinTask<Double> unchangedMisfit = ForkJoinTask.adapt(() -> unchanged
                        .map(problem -> Trial.roughMisfit(problem, rows))
                        .orElse(Double.POSITIVE_INFINITY))
                .fork();
        List<Prepared> prepared = new ArrayList<>();
        for (Proposal proposal : proposals) {
            progress.starting("Trying a change to the input");
            proposal.hypothesis()
                    .changed()
                    .flatMap(Trial::prepare)
                    // A change that loses observations would hide their misfit, and not explain it.
                    .filter(problem -> unchanged.isEmpty() || problem.model().observationCount() >= rows)
                    .ifPresent(
                            problem -> prepared.add(new Prepared(proposal, problem, Trial.roughMisfit(problem, rows))));
        }
        List<Adjusted> adjusted = new ArrayList<>();
        prepared.sort(Comparator.comparingDouble(Prepared::misfit));
        double worst = unchangedMisfit.join() + slack;
        double rivalling = worst;
        for (int place = 0;
                place < Math.min(prepared.size(), Math.max(LEAST_ADJUSTED, MOST_ADJUSTING / rows));
                place++) {
            Prepared one = prepared.get(place);
            if (one.misfit >= (place < LEAST_ADJUSTED && LEAST_ADJUSTED * rows <= MOST_ADJUSTING ? worst : rivalling)) {
                break;
            }
            Trial trial = Trial.run(one.problem, prices, progress).orElse(null);
            if (trial != null) {
                adjusted.add(new Adjusted(one.proposal, trial));
                // Once a change has explained nearly all, only those with as good start values can rival it.
                rivalling = isRough(trial.rest()) || !convinces(trial, false)
                        ? rivalling
                        : Math.min(rivalling, one.misfit + slack);
            }
        }
        adjusted.sort(Comparator.comparingDouble(Adjusted::sumOfSquares));
        return adjusted;
    }

    private Outcome outcome(Proposal proposal, Trial trial, Optional<Problem> unchanged, boolean rivalled) {
        Hypothesis hypothesis = proposal.hypothesis();
        List<Mended> mended = trial.mended();
        List<Size> sizes = hypothesis.sizesIn(mended.get(mended.size() - 1).result());
        int added = unchanged
                .map(problem -> Trial.unknowns(trial.problem().model()) - Trial.unknowns(problem.model()))
                .orElse(0);
        double form = sizes.stream()
                .mapToDouble(size -> Math.pow(size.value() / size.deviation(), 2))
                .sum();
        return new Outcome(
                new Mistake.Account(proposal, evidence.observation(0), hypothesis.location(), sizes, false, Double.NaN),
                trial,
                mended,
                prices.ofCause(Math.max(added, sizes.size()), form)
                        + (rivalled && trial.typicalShift(evidence.network()) > FAR_FROM_GIVEN ? 1 : 0));
    }

    /** Whether a changed network fits its start values plainly worse. */
    static boolean worsens(Network unchanged, Network changed) {
        int rows = unchanged.observationCount();
        ToDoubleFunction<Network> misfit = network -> Trial.prepare(network.edit())
                .map(problem -> Trial.roughMisfit(problem, rows))
                .orElse(Double.POSITIVE_INFINITY);
        return misfit.applyAsDouble(changed) > misfit.applyAsDouble(unchanged) + START_SCATTER * rows;
    }

    /** The first of each cause, then the second of each, so that none uses up the work. */
    static Stream<Proposal> inTurns(List<Proposal> proposals) {
        record Placed(Proposal proposal, int place) {}
        Map<Cause, Integer> counts = new HashMap<>();
        List<Placed> placed = new ArrayList<>();
        proposals.forEach(
                proposal -> placed.add(new Placed(proposal, counts.merge(proposal.cause(), 1, Integer::sum))));
        return placed.stream().sorted(Comparator.comparingInt(Placed::place)).map(Placed::proposal);
    }

    /** Whether it leaves or assumes so much that a mistake too large for the linearisation may be behind that. */
    static boolean isRough(Explanation explanation) {
        return explanation.varianceFactor() > UNEXPLAINED
                || explanation.mistakes().size() + explanation.grossErrors().length > 1;
    }

    /** The leading causes with columns that convince, where their test may have been too rough. */
    List<Outcome> refined(Explanation explanation, boolean refused) {
        boolean rough = refused || isRough(explanation);
        Set<Candidate> seen = new HashSet<>();
        // One that leaves most of the misfit is not the cause, however roughly it was tested.
        return explanation.leading().stream()
                .filter(estimate -> rough && estimate.share() > LEAST_SHARE && seen.add(estimate.candidate()))
                .limit(LEAST_ADJUSTED)
                .flatMap(estimate -> refined(estimate, refused).stream())
                .toList();
    }

    /** Takes the mistake out, adjusts, and estimates what is left of it, until that is nothing. */
    private Optional<Outcome> refined(Estimate first, boolean refused) {
        Proposal proposal = Objects.requireNonNull(first.candidate().proposal());
        double[] sizes = first.sizes().clone();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Trial trial = Trial.prepare(without(proposal, sizes))
                    .flatMap(problem -> Trial.run(problem, prices, progress))
                    .orElse(null);
            if (trial == null || !hasTheSameRows(trial)) {
                return Optional.empty();
            }
            List<Proposal> same = new ArrayList<>();
            proposal.cause().propose(Examination.of(trial), again -> {
                if (again.claim().equals(proposal.hypothesis().claim())
                        && again.columns().size() == sizes.length) {
                    same.add(new Proposal(proposal.cause(), again));
                }
            });
            Estimate rest = same.isEmpty()
                    ? null
                    : Search.beside(trial.whole(), same.get(0), trial.problem().catalogue(), prices, progress)
                            .orElse(null);
            if (rest == null) {
                return Optional.empty();
            }
            DenseAlgebra.addMultiple(sizes, 1, rest.sizes());
            if (rest.statistic() < 1) {
                Estimate whole = new Estimate(
                        first.candidate(), sizes, rest.deviations(), rest.rank(), first.statistic(), first.share());
                return convinces(trial, refused)
                        ? Optional.of(new Outcome(
                                Mistake.Account.of(whole, evidence),
                                trial,
                                trial.mended(),
                                prices.ofCause(rest.rank(), first.statistic())))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private NetworkEdit without(Proposal proposal, double[] sizes) {
        return proposal.hypothesis().changed(sizes.clone()).orElseGet(() -> {
            double[] errors = proposal.errors(sizes, evidence.rowCount());
            double[] byIndex = new double[evidence.network().observationCount()];
            IntStream.range(0, errors.length).forEach(row -> byIndex[evidence.indexOf(row)] = errors[row]);
            return Trial.less(evidence.network(), byIndex);
        });
    }

    /** Whether a change has left a network that makes sense, with redundancy to show it. */
    private boolean convinces(Trial trial, boolean refused) {
        Explanation rest = trial.rest();
        return rest.complete()
                && rest.degreesOfFreedom() > 0
                && rest.isPlausible()
                && (!refused || rest.mistakeCount() <= ERRORS_LEFT + evidence.rowCount() / ROWS_PER_ERROR);
    }
}
