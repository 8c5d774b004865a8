package org.plumbline.diagnosis.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Evidence;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Prices;
import org.plumbline.diagnosis.internal.search.Probes;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.search.WrongWeights;
import org.plumbline.diagnosis.internal.trial.Inquiry.Report;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;

/**
 * Asks the causes for their proposals, and tests those that have columns on a solution.
 *
 * @param faults hears of a cause that breaks, whose proposals are then missing
 */
record Causes(List<Cause> all, double risk, Progress progress, BiConsumer<Cause, Throwable> faults) {
    /** What the causes with columns make of a solution, with the explanation that a change must beat. */
    record OfColumns(Report report, Explanation explanation) {}

    Causes only(Cause cause) {
        return new Causes(List.of(cause), risk, progress, faults);
    }

    Prices pricesFor(Examination evidence) {
        return new Prices(risk, evidence.testCount());
    }

    List<Proposal> proposals(Evidence evidence) {
        List<Proposal> proposals = new ArrayList<>();
        for (Cause cause : all) {
            progress.starting("Looking for a common cause");
            List<Proposal> own = new ArrayList<>();
            try {
                cause.propose(evidence, hypothesis -> {
                    hypothesis.columns().forEach(column -> Arrays.stream(column.rows())
                            .forEach(row -> Objects.checkIndex(row, evidence.rowCount())));
                    own.add(new Proposal(cause, hypothesis));
                });
                proposals.addAll(own);
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | LinkageError fault) {
                faults.accept(cause, fault);
            }
        }
        return proposals;
    }

    Explanation explain(List<Proposal> proposals, Examination evidence, Problem problem) {
        return new WrongWeights(
                        problem.catalogue(),
                        proposals.stream().filter(Proposal::hasColumns).toList(),
                        pricesFor(evidence),
                        progress)
                .explain(evidence.probes());
    }

    /** Of a further solution, in which no row is removed or suspected. */
    OfColumns ofColumns(Solution whole, Problem problem) {
        return ofColumns(Examination.of(problem, Probes.startedOn(whole), new double[0], null), problem);
    }

    OfColumns ofColumns(Examination evidence, Problem problem) {
        List<Proposal> proposals = proposals(evidence);
        Explanation explanation = explain(proposals, evidence, problem);
        return new OfColumns(
                new Report(mistakesOf(explanation, evidence, false), proposals.size(), explanation.complete()),
                explanation);
    }

    static List<Mistake> mistakesOf(Explanation explanation, Evidence evidence, boolean refused) {
        // A search that gave up far from a fit has followed the symptoms of something that it does not know.
        boolean explains = explanation.isPlausible() || (!refused && explanation.complete());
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
}
