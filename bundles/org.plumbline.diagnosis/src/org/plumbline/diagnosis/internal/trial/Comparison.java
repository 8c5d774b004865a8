package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Prices;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.trial.Inquiry.Report;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Network;

/** Lets the causes with columns and the changes to the input compete on one scale. */
record Comparison(Causes causes) {
    /** Of the changes alone, where there is no solution to test columns on. */
    Report ofChanges(Network network) {
        Examination evidence = Examination.of(network);
        List<Proposal> proposals = causes.proposals(evidence).stream()
                .filter(proposal -> !proposal.hasColumns())
                .toList();
        List<Outcome> outcomes = new Changes(evidence, causes).tried(proposals, Optional.empty(), true);
        int degrees = outcomes.stream()
                .mapToInt(outcome -> outcome.trial().whole().degreesOfFreedom())
                .max()
                .orElse(0);
        return new Report(Outcome.best(outcomes, degrees, Double.POSITIVE_INFINITY), proposals.size(), true);
    }

    /**
     * Of a problem that is small enough to try all changes on.
     *
     * @param refused whether the evidence is of the start values, since the problem has no sound solution
     */
    Report of(Examination evidence, Problem problem, boolean refused) {
        Solution whole = evidence.solution();
        List<Proposal> proposals = causes.proposals(evidence);
        Explanation explanation = causes.explain(proposals, evidence, problem);
        if (evidence.suspects().length > 0 && Changes.isRough(explanation)) {
            double cost = explanation.cost(whole.degreesOfFreedom());
            explanation = Trial.straightened(problem, whole)
                    .map(straight -> causes.ofColumns(straight, problem).explanation())
                    .filter(other -> other.cost(whole.degreesOfFreedom()) < cost)
                    .orElse(explanation);
        }
        List<Mistake> mistakes = List.of();
        if (evidence.suspects().length > 0) {
            Prices prices = causes.pricesFor(evidence);
            Changes changes = new Changes(evidence, causes);
            List<Outcome> outcomes = new ArrayList<>(changes.tried(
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
            outcomes.removeIf(outcome -> !refused && outcome.onlyShrinks(unchanged, evidence, prices));
            outcomes.addAll(changes.refined(explanation, refused));
            // Single errors that explain a refused network are a sound answer too, but its causes have not stood a
            // trial.
            boolean stands = !refused || explanation.hasSinglesAlone();
            mistakes = Outcome.best(
                    outcomes,
                    whole.degreesOfFreedom(),
                    stands
                            ? Outcome.toBeat(explanation, whole.degreesOfFreedom()) + unseen * prices.ofSingle()
                            : Double.POSITIVE_INFINITY);
        }
        return new Report(
                mistakes.isEmpty() ? Causes.mistakesOf(explanation, evidence, refused) : mistakes,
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
    private static Predicate<Outcome> onlyOpensALoop(Explanation explanation, Evidence evidence, int degrees) {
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
            Explanation rest = outcome.trial().rest();
            int explained = explanation.grossErrors().length - rest.grossErrors().length;
            return explanation.causeCount() <= rest.causeCount()
                    && (!located || explained < 2 || explained > mostAtOnePoint)
                    && explained <= degrees - outcome.trial().whole().degreesOfFreedom()
                    && explanation.varianceFactor() < 2 * rest.varianceFactor();
        };
    }
}
