package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Prices;
import org.plumbline.diagnosis.internal.search.Probes;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.search.Search;
import org.plumbline.diagnosis.internal.trial.Inquiry.Report;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.network.Network;

/** Gathers the proposals of all causes, and lets those with columns and the changes to the input compete on one scale. */
final class Comparison {
    private final List<Cause> causes;
    private final double risk;
    private final Progress progress;
    private final BiConsumer<Cause, Throwable> faults;

    Comparison(List<Cause> causes, double risk, Progress progress, BiConsumer<Cause, Throwable> faults) {
        this.causes = causes;
        this.risk = risk;
        this.progress = progress;
        this.faults = faults;
    }

    /** Of the changes alone, where there is no solution to test columns on. */
    Report ofChanges(Network network) {
        Examination evidence = Examination.of(network);
        List<Proposal> proposals = proposals(evidence).stream()
                .filter(proposal -> !proposal.hasColumns())
                .toList();
        List<Changes.Outcome> outcomes = changesTo(evidence).tried(proposals, Optional.empty(), true);
        int degrees = outcomes.stream()
                .mapToInt(outcome -> outcome.trial().whole().degreesOfFreedom())
                .max()
                .orElse(0);
        return new Report(best(outcomes, degrees, Double.POSITIVE_INFINITY), proposals.size(), true);
    }

    private Prices pricesFor(Examination evidence) {
        return new Prices(risk, evidence.testCount());
    }

    Changes changesTo(Examination evidence) {
        return new Changes(evidence, pricesFor(evidence), progress);
    }

    private Explanation explain(List<Proposal> proposals, Examination evidence, Problem problem, Prices prices) {
        return new Search(
                        evidence.probes(),
                        problem.catalogue(),
                        proposals.stream().filter(Proposal::hasColumns).toList(),
                        prices,
                        progress)
                .explain();
    }

    /** What the causes with columns make of a solution, with the explanation that a change must beat. */
    record OfColumns(Report report, Explanation explanation) {}

    OfColumns ofColumns(Examination evidence, Problem problem) {
        List<Proposal> proposals = proposals(evidence);
        Explanation explanation = explain(proposals, evidence, problem, pricesFor(evidence));
        return new OfColumns(
                new Report(mistakesOf(explanation, evidence, false), proposals.size(), explanation.complete()),
                explanation);
    }

    /**
     * Of a problem that is small enough to try all changes on.
     *
     * @param refused whether the evidence is of the start values, since the problem has no sound solution
     */
    Report of(Examination evidence, Problem problem, boolean refused) {
        Solution whole = evidence.solution();
        List<Proposal> proposals = proposals(evidence);
        Prices prices = pricesFor(evidence);
        Explanation explanation = explain(proposals, evidence, problem, prices);
        if (evidence.suspects().length > 0 && Changes.isRough(explanation)) {
            double cost = explanation.cost(whole.degreesOfFreedom());
            explanation = Trial.straightened(problem, whole)
                    .map(straight -> Examination.of(problem, Probes.startedOn(straight), new double[0], null))
                    .map(straight -> explain(proposals(straight), straight, problem, prices))
                    .filter(other -> other.cost(whole.degreesOfFreedom()) < cost)
                    .orElse(explanation);
        }
        List<Mistake> mistakes = List.of();
        if (evidence.suspects().length > 0) {
            Changes changes = changesTo(evidence);
            List<Changes.Outcome> outcomes = new ArrayList<>(changes.tried(
                    proposals.stream()
                            .filter(proposal -> !proposal.hasColumns())
                            .toList(),
                    Optional.of(problem),
                    refused));
            long unseen = unseenErrors(explanation, evidence);
            if (unseen == 0) {
                outcomes.removeIf(onlyOpensALoop(explanation, evidence, whole.degreesOfFreedom()));
            }
            Explanation unchanged = explanation;
            outcomes.removeIf(outcome -> !refused && outcome.onlyShrinks(unchanged));
            outcomes.addAll(changes.refined(explanation, refused));
            // Single errors that explain a refused network are a sound answer too, but its causes have not stood a
            // trial.
            boolean stands = !refused || explanation.hasSinglesAlone();
            mistakes = best(
                    outcomes,
                    whole.degreesOfFreedom(),
                    stands
                            ? explanation.cost(whole.degreesOfFreedom()) + unseen * prices.ofSingle() - 1
                            : Double.POSITIVE_INFINITY);
        }
        return new Report(
                mistakes.isEmpty() ? mistakesOf(explanation, evidence, refused) : mistakes,
                proposals.size(),
                explanation.complete());
    }

    /** An excerpt's thin loop can fold. One mistake then seems to explain what takes so many more errors in the whole network. */
    private static long unseenErrors(Explanation explanation, Examination evidence) {
        long leftOut = Arrays.stream(evidence.leftOutOfWhole())
                .filter(row -> !explanation.hasCauseIn(row))
                .count();
        return Math.max(0, leftOut - explanation.grossErrors().length);
    }

    /** A new point anywhere in a loop takes up as many gross errors as it has unknowns. It is a cause only of several that meet at a point. */
    private static Predicate<Changes.Outcome> onlyOpensALoop(Explanation explanation, Evidence evidence, int degrees) {
        long mostAtOnePoint = Arrays.stream(explanation.grossErrors())
                .mapToObj(evidence::observation)
                .flatMap(Routes::pointsOf)
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        // To locate errors takes two degrees of freedom for each. With fewer, they meet at a point by chance.
        boolean located = degrees >= 2 * explanation.grossErrors().length;
        return outcome -> {
            Explanation rest = outcome.trial().singles();
            int explained = explanation.grossErrors().length - rest.grossErrors().length;
            return explanation.hasSinglesAlone()
                    && (!located || explained < 2 || explained > mostAtOnePoint)
                    && explained <= degrees - outcome.trial().whole().degreesOfFreedom()
                    && explanation.varianceFactor() < 2 * rest.varianceFactor();
        };
    }

    private static List<Mistake> mistakesOf(Explanation explanation, Evidence evidence, boolean refused) {
        // A search that gave up far from a fit has followed the symptoms of something that it does not know.
        boolean explains = explanation.varianceFactor() < Changes.PLAUSIBLE || (!refused && explanation.complete());
        if (!explains) {
            return List.of();
        }
        return explanation.mistakes().stream()
                .map(ranked -> new Mistake(
                        ranked.stream()
                                .map(estimate -> Mistake.Account.of(estimate, evidence))
                                .toList(),
                        List.of(),
                        Map.of(),
                        explanation.varianceFactor(),
                        Arrays.stream(explanation.grossErrors())
                                .mapToObj(row -> evidence.observation(row).toString())
                                .toList(),
                        false))
                .toList();
    }

    /** The cheapest outcome below a cost, with those that are as good. */
    static List<Mistake> best(List<Changes.Outcome> outcomes, int degrees, double toBeat) {
        List<Changes.Outcome> ranked = outcomes.stream()
                .sorted(Comparator.comparingDouble(outcome -> outcome.cost(degrees)))
                .toList();
        if (ranked.isEmpty() || !(ranked.get(0).cost(degrees) < toBeat)) {
            return List.of();
        }
        Changes.Outcome first = ranked.get(0);
        Set<String> claims = new HashSet<>();
        List<Mistake.Account> accounts = ranked.stream()
                .filter(outcome -> outcome.cost(degrees) < first.cost(degrees) + Prices.MARGIN)
                .map(Changes.Outcome::account)
                .filter(account -> claims.add(
                        Objects.requireNonNull(account.proposal()).hypothesis().claim()))
                .toList();
        return List.of(new Mistake(
                accounts,
                List.of(first.trial().result(), first.trial().cleaned()),
                first.trial().residuals(),
                first.trial().singles().varianceFactor(),
                Arrays.stream(first.trial().singles().grossErrors())
                        .mapToObj(first.trial().problem().catalogue()::label)
                        .toList(),
                false));
    }

    List<Proposal> proposals(Evidence evidence) {
        return proposals(evidence, causes);
    }

    List<Proposal> proposals(Evidence evidence, List<Cause> asked) {
        List<Proposal> all = new ArrayList<>();
        for (Cause cause : asked) {
            progress.starting("Looking for a common cause");
            List<Proposal> own = new ArrayList<>();
            try {
                cause.propose(evidence, hypothesis -> {
                    hypothesis.columns().forEach(column -> Arrays.stream(column.rows())
                            .forEach(row -> Objects.checkIndex(row, evidence.rowCount())));
                    own.add(new Proposal(cause, hypothesis));
                });
                all.addAll(own);
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | LinkageError fault) {
                faults.accept(cause, fault);
            }
        }
        return all;
    }
}
