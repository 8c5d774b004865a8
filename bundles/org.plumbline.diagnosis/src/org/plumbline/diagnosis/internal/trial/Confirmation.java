package org.plumbline.diagnosis.internal.trial;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.model.estimator.Problem;

/**
 * Tries on a whole network the change that an excerpt has picked. Only that shows whether it holds, and what it does to the result.
 *
 * @param whole the evidence on that network
 * @param unchanged what the causes with columns and single errors make of it
 */
record Confirmation(Causes causes, Examination whole, Problem problem, Explanation unchanged) {
    /** The change that does best, which may be another than the excerpt's, and the causes that remain beside it. Empty if none pays. */
    List<Mistake> of(Excerpt part, Mistake found) {
        Examination evidence = whole.within(part, problem);
        Changes changes = new Changes(evidence, causes);
        List<String> picked =
                found.ranked().stream().map(Mistake.Account::claim).toList();
        Causes asked =
                changes.affordable() > 1 ? causes : causes.only(found.proposal().cause());
        List<Proposal> proposals = shortlist(asked.proposals(evidence), picked, changes.affordable());
        List<Outcome> outcomes = proposals.isEmpty()
                ? List.of()
                : changes.tried(proposals, Optional.of(problem), changes::hasTheSameRows).stream()
                        .filter(outcome -> !outcome.onlyShrinks(unchanged, evidence, causes.pricesFor(evidence)))
                        .toList();
        int degrees = whole.solution().degreesOfFreedom();
        Set<String> tried = proposals.stream()
                .map(proposal -> proposal.hypothesis().claim())
                .collect(Collectors.toSet());
        List<Mistake.Account> untried = found.ranked().stream()
                .filter(rival -> !tried.contains(rival.claim()))
                .map(Mistake.Account::withoutColumns)
                .toList();
        return Outcome.best(outcomes, degrees, Outcome.toBeat(unchanged, degrees)).stream()
                .map(mistake -> !mistake.proposal().hasColumns()
                                && picked.contains(mistake.cause().claim())
                        ? mistake.withRivals(untried)
                        : mistake)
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
}
