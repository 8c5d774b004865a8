package org.plumbline.diagnosis.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Progress;

/**
 * Finds the cheapest set of causes and single errors. It takes the best candidate again and again, and then gives each choice up in
 * turn to see whether another does better beside the rest. So an unrelated gross error neither hides a cause nor passes for one.
 */
public final class Search {
    /** More mistakes than this are not explained one by one. */
    private static final int MOST_STEPS = 40;

    /** So many mistakes can hide each other by the variance factor that they raise, so they are judged by the stated deviations. */
    private static final int MASKED = 6;

    /** With more degrees of freedom, a few mistakes no longer mask each other. */
    private static final int MOST_MASKING = 1000;

    /** Mistakes may outnumber the degrees of freedom that they leave by so many. More would explain anything. */
    private static final int SPARE_MISTAKES = 1;

    /** A cause is named beside a better single error only if it leaves less than this share of that one's test. */
    private static final double INSEPARABLE = 0.1;

    /** So many choices are given up in turn, and are reported. */
    private static final int MOST_REVIEWED = 8;

    /** Where solves are scarce, so many proposals are tested in each step. */
    private static final int SCARCE_TESTS = 3;

    /** So many of the best proposals get a second chance, since a very large mistake is tested only roughly. */
    private static final int LEADING = 3;

    private final ColumnTable table;
    private final Prices prices;
    private final Catalogue catalogue;
    private final Progress progress;

    /** The ends of the walks that ran out of work while they still gained. */
    private final List<Remainder> cutShort = new ArrayList<>();

    /** What {@link #explain} has chosen. */
    private List<Remainder.Gain> choice = List.of();

    /** The probes are of a solution in which no observation is removed. */
    public Search(Probes probes, Catalogue catalogue, List<Proposal> proposals, Prices prices, Progress progress) {
        this.catalogue = catalogue;
        this.prices = prices;
        this.progress = progress;
        table = new ColumnTable(probes, proposals);
    }

    /** The sizes of one proposal beside the single errors that remain with it, whether it is significant or not; empty if nothing tells them. */
    public static Optional<Estimate> beside(
            Solution solution, Proposal proposal, Catalogue catalogue, Prices prices, Progress progress) {
        Search search = new Search(Probes.none(solution), catalogue, List.of(proposal), prices, progress);
        return search.table.proposed.stream()
                .findFirst()
                .map(candidate -> {
                    Remainder best = search.walk(new Remainder(search.table).with(candidate), false);
                    return best.without(candidate)
                            .estimate(candidate, Prices.varianceFactor(best.sumOfSquares(), best.degreesOfFreedom()));
                })
                .filter(estimate -> estimate.rank() > 0);
    }

    public Explanation explain() {
        Remainder start = new Remainder(table);
        List<Remainder.Gain> leading = table.isAmple()
                ? byWorth(tested(start, prices.ofSingle())).limit(LEADING).toList()
                : List.of();
        Remainder best = walk(start, true);
        if (table.isAmple() && !table.proposed.isEmpty()) {
            best = cheaper(best, walk(start, false));
            for (Remainder.Gain first : leading) {
                best = cheaper(best, walk(start.with(first.candidate()), true));
            }
        }
        // Single errors never come to an end with a scale. That leaves no doubt where the scale itself makes the
        // network fit.
        boolean complete = cutShort.isEmpty()
                || (!cutShort.contains(best)
                        && Prices.varianceFactor(best.sumOfSquares(), best.degreesOfFreedom()) < Explanation.PLAUSIBLE);
        List<List<Estimate>> mistakes = new ArrayList<>();
        if (!table.proposed.isEmpty()) {
            best = reviewed(best);
            KindScatter scatter = null;
            for (Candidate chosen : reviewable(best)) {
                Remainder others = best.without(chosen);
                List<Candidate> rivals = rivals(others, others.gain(chosen), best);
                if (chosen.isSingle() && rivals.stream().allMatch(Candidate::isSingle)) {
                    continue;
                }
                scatter = scatter == null ? new KindScatter(table.solution, catalogue, best) : scatter;
                double factor = scatter.seenBy(DenseAlgebra.difference(best.errors(), others.errors()));
                Estimate estimate = others.estimate(chosen, factor);
                Proposal proposal = chosen.proposal();
                // A search that was cut short may not have tried the single errors that would do better.
                boolean fits =
                        cutShort.isEmpty() || proposal == null || scatter.fits(proposal.hypothesis(), Prices.MARGIN);
                if (fits && estimate.rank() > 0 && estimate.statistic() > prices.limit(estimate.rank())) {
                    mistakes.add(Stream.concat(
                                    Stream.of(estimate), rivals.stream().map(rival -> others.estimate(rival, factor)))
                            .toList());
                }
            }
        }
        choice = best.taken();
        mistakes.sort(Comparator.comparing(
                        (List<Estimate> ranked) -> ranked.get(0).candidate().isSingle())
                .thenComparingDouble(ranked -> -ranked.get(0).statistic()));
        return new Explanation(
                mistakes,
                best.taken().stream()
                        .map(Remainder.Gain::candidate)
                        .filter(Candidate::isSingle)
                        .mapToInt(Candidate::row)
                        .toArray(),
                Stream.concat(
                                mistakes.stream().map(ranked -> ranked.get(0)).filter(one -> !one.candidate()
                                        .isSingle()),
                                leading.stream().map(gain -> start.estimate(gain.candidate(), 1)))
                        .toList(),
                best.taken().stream()
                        .collect(Collectors.toMap(gain -> gain.candidate().name(), Remainder.Gain::form, Double::sum)),
                best.sumOfSquares(),
                best.degreesOfFreedom(),
                price(best),
                complete);
    }

    /** What is left by those of the chosen mistakes that take more than a given amount from the sum of squares. */
    KindScatter scatterBeside(double gain) {
        Remainder rest = new Remainder(table);
        for (Remainder.Gain taken : choice) {
            rest = taken.form() > gain ? rest.with(taken.candidate()) : rest;
        }
        return new KindScatter(table.solution, catalogue, rest);
    }

    private double price(Remainder remainder) {
        return remainder.taken().stream().mapToDouble(prices::of).sum();
    }

    private double cost(Remainder remainder) {
        return misfit(remainder.sumOfSquares()) + price(remainder);
    }

    private double misfit(double sumOfSquares) {
        return Prices.ofMisfit(Math.max(0, sumOfSquares), table.solution.degreesOfFreedom());
    }

    private double costWith(Remainder remainder, Remainder.Gain gain) {
        return misfit(remainder.sumOfSquares() - gain.form()) + prices.of(gain);
    }

    private Remainder cheaper(Remainder first, Remainder second) {
        return cost(second) < cost(first) ? second : first;
    }

    /** The cheapest place on the way. */
    private Remainder walk(Remainder start, boolean withCauses) {
        Remainder best = start;
        for (Remainder rest = start;
                rest.degreesOfFreedom() > Math.max(0, rest.taken().size() - SPARE_MISTAKES); ) {
            progress.starting("Looking for a common cause");
            boolean masked = rest.taken().size() < MASKED && rest.degreesOfFreedom() < MOST_MASKING;
            // Beyond the first few, errors stand out from a scatter that they have raised themselves.
            double factor = masked ? 1 : Math.sqrt(Prices.varianceFactor(rest.sumOfSquares(), rest.degreesOfFreedom()));
            Optional<Remainder.Gain> next =
                    bestAfter(rest, withCauses).filter(gain -> gain.form() > factor * prices.of(gain));
            if (next.isEmpty()) {
                break;
            }
            if (rest.taken().size() >= MOST_STEPS
                    || !(table.hasWorkLeft() || table.isSolved(next.get().candidate()))) {
                if (cost(rest) <= cost(best)) {
                    cutShort.add(best);
                }
                break;
            }
            rest = rest.with(next.get().candidate());
            best = cheaper(best, rest);
        }
        return best;
    }

    private Optional<Remainder.Gain> bestAfter(Remainder rest, boolean withCauses) {
        Optional<Remainder.Gain> single = table.singles.stream()
                .map(rest::gain)
                .filter(gain -> gain.rank() > 0)
                .max(Comparator.comparingDouble(Remainder.Gain::form));
        if (!withCauses) {
            return single;
        }
        return Stream.concat(
                        single.stream(),
                        tested(
                                rest,
                                Math.max(
                                        prices.ofSingle(),
                                        single.map(Remainder.Gain::form).orElse(0.0))))
                .min(Comparator.comparingDouble(gain -> costWith(rest, gain)));
    }

    private Stream<Remainder.Gain> byWorth(Stream<Remainder.Gain> gains) {
        return gains.sorted(Comparator.comparingDouble(gain -> prices.of(gain) - gain.form()));
    }

    /** The true gains of the proposals that may reach a given one. */
    private Stream<Remainder.Gain> tested(Remainder rest, double wanted) {
        double least = wanted / (table.isAmple() ? ColumnTable.GUESS_ERROR : 1);
        List<Candidate> tested = new ArrayList<>();
        int fresh = 0;
        int solvesLeft = table.solvesLeft();
        for (Remainder.Gain guess : byWorth(table.proposed.stream()
                        .map(one -> table.isSolved(one) ? rest.gain(one) : rest.guess(one))
                        .filter(gain -> gain.form() > least))
                .toList()) {
            if (table.isSolved(guess.candidate()) || table.isAmple()) {
                tested.add(guess.candidate());
            } else if (solvesLeft > 0 && fresh++ < SCARCE_TESTS) {
                tested.add(guess.candidate());
                solvesLeft -= guess.candidate().width();
            }
        }
        table.solve(tested);
        return tested.stream().map(rest::gain).filter(gain -> gain.rank() > 0);
    }

    /** The causes, and then the largest single errors. */
    private static List<Candidate> reviewable(Remainder remainder) {
        return remainder.taken().stream()
                .sorted(Comparator.comparing(
                                (Remainder.Gain gain) -> gain.candidate().isSingle())
                        .thenComparingDouble(gain -> -gain.form()))
                .map(Remainder.Gain::candidate)
                .limit(MOST_REVIEWED)
                .toList();
    }

    private Remainder reviewed(Remainder first) {
        Remainder best = first;
        for (Candidate chosen : reviewable(first)) {
            Remainder others = best.without(chosen);
            Remainder replaced = bestAfter(others, true)
                    .filter(gain -> table.hasWorkLeft() || table.isSolved(gain.candidate()))
                    .map(gain -> others.with(gain.candidate()))
                    .orElse(others);
            best = cheaper(cheaper(best, replaced), others);
        }
        return best;
    }

    /** The candidates that would serve nearly as well as the chosen one, the best first. */
    private List<Candidate> rivals(Remainder others, Remainder.Gain chosen, Remainder best) {
        double factor = Prices.varianceFactor(best.sumOfSquares(), best.degreesOfFreedom());
        double least = chosen.form() - Prices.MARGIN * factor;
        return byWorth(Stream.concat(table.singles.stream().map(others::gain), tested(others, least))
                        .filter(gain -> !gain.candidate().equals(chosen.candidate())
                                && gain.form() > least
                                && gain.form() > factor * prices.limit(Math.max(1, gain.rank())))
                        .filter(gain -> costWith(others, gain) < costWith(others, chosen) + Prices.MARGIN)
                        .filter(gain -> !chosen.candidate().isSingle()
                                || gain.candidate().isSingle()
                                || (gain.rank() == 1
                                        && others.leftOf(chosen.candidate(), gain.candidate()) < INSEPARABLE)))
                .map(Remainder.Gain::candidate)
                .toList();
    }
}
