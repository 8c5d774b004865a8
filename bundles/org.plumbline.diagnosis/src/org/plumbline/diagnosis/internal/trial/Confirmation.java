package org.plumbline.diagnosis.internal.trial;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Probes;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.model.estimator.Problem;

/**
 * Tries on a whole network the change that an excerpt has picked. Only that shows whether it holds, and what it does to the result.
 *
 * @param whole the evidence on that network
 * @param unchanged what the causes with columns and single errors make of it
 */
record Confirmation(Comparison comparison, Examination whole, Problem problem, Explanation unchanged) {
    /** If a changed network fails the global test at this level, a second cause is looked for. Chance should not cost that time. */
    private static final double POOR = 0.001;

    /** The change that does best, which may be another than the excerpt's, and the causes that remain beside it. Empty if none pays. */
    List<Mistake> of(Excerpt part, Mistake found) {
        Examination evidence = whole.within(part, problem);
        Changes changes = comparison.changesTo(evidence);
        List<String> picked = found.ranked().stream().map(Confirmation::claim).toList();
        List<Proposal> proposals = shortlist(
                changes.affordable() > 1
                        ? comparison.proposals(evidence)
                        : comparison.proposals(
                                evidence, List.of(found.proposal().cause())),
                picked,
                changes.affordable());
        List<Changes.Outcome> outcomes = proposals.isEmpty()
                ? List.of()
                : changes.tried(proposals, Optional.of(problem), this::hasTheSameRows).stream()
                        .filter(outcome -> !outcome.onlyShrinks(unchanged))
                        .toList();
        int degrees = whole.solution().degreesOfFreedom();
        Trial best = outcomes.stream()
                .min(Comparator.comparingDouble(outcome -> outcome.cost(degrees)))
                .map(Changes.Outcome::trial)
                .orElse(null);
        if (best == null) {
            return List.of();
        }
        // The unchanged network may assume a second cause, so the changed one may too.
        Optional<Comparison.OfColumns> beside = beside(best);
        double saved = beside.map(other ->
                        best.singles().cost(degrees) - other.explanation().cost(degrees))
                .orElse(0.0);
        Set<String> tried = proposals.stream()
                .map(proposal -> proposal.hypothesis().claim())
                .collect(Collectors.toSet());
        return Comparison.best(outcomes, degrees, unchanged.cost(degrees) + Math.max(0, saved) - 1).stream()
                .map(change -> !picked.contains(claim(change.cause()))
                        ? change
                        : change.withRivals(found.ranked().stream()
                                .filter(rival -> !tried.contains(claim(rival)))
                                .map(Mistake.Account::withoutColumns)
                                .toList()))
                .flatMap(change -> Stream.concat(
                        Stream.of(change), beside.stream().flatMap(other -> other.report().mistakes().stream())))
                .toList();
    }

    /** Those that the excerpt has picked, and as many others as can be afforded. */
    private static List<Proposal> shortlist(List<Proposal> proposals, List<String> picked, int affordable) {
        List<Proposal> all =
                proposals.stream().filter(proposal -> !proposal.hasColumns()).toList();
        return Stream.concat(
                        picked.stream().flatMap(claim -> all.stream()
                                .filter(proposal ->
                                        proposal.hypothesis().claim().equals(claim))),
                        Changes.inTurns(all))
                .distinct()
                .limit(affordable)
                .toList();
    }

    private boolean hasTheSameRows(Trial trial) {
        return trial.whole().model().observationCount() == whole.rowCount();
    }

    private Optional<Comparison.OfColumns> beside(Trial trial) {
        return trial.whole().globalTest().pValue() < POOR || trial.singles().grossErrors().length > 0
                ? Optional.of(comparison.ofColumns(
                        Examination.of(trial.problem(), Probes.startedOn(trial.whole()), new double[0], null),
                        trial.problem()))
                : Optional.empty();
    }

    private static String claim(Mistake.Account account) {
        return Objects.requireNonNull(account.proposal()).hypothesis().claim();
    }
}
