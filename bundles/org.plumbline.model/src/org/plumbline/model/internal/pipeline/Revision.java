package org.plumbline.model.internal.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Weighing;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.internal.screen.Screening;

/** Solves a problem, and lets the estimators revise the solution until all are content. */
final class Revision {
    /** Estimators agree within some ten changes. Beyond this they undo each other's work. */
    private static final int MOST_REVISIONS = 60;

    private final List<Member> members;
    private final Removals removals;
    private final Context context;

    /** The weight factors that an estimator has had judged, or has changed since; null while it is left to the final problem. */
    private double @Nullable [] settled;

    private @Nullable HypothesisTest weightTest;
    private boolean examined;

    Revision(List<Member> members, Removals removals, Context context) {
        this.members = members;
        this.removals = removals;
        this.context = context;
    }

    Weighing weighingFor(ExtendedProblem narrower) {
        return new Weighing() {
            @Override
            public Solution judge(Problem problem) {
                Iteration iteration = iterationOf(narrower.to(problem));
                Solution judged = revise(
                        revisers(Phase.REWEIGHT_OBSERVATIONS, Phase.REWEIGHT_COMPONENTS),
                        iteration,
                        screened(problem, iteration));
                settled = judged.model().weightFactors();
                noteWeights(judged);
                return judged;
            }

            @Override
            public Solution weigh(Model model) {
                Solution solution = model.solve();
                for (Member member : revisers(Phase.REWEIGHT_COMPONENTS)) {
                    solution = revisedBy(member, solution);
                }
                noteWeights(solution);
                return solution;
            }
        };
    }

    private void noteWeights(Solution solution) {
        if (context.includes(Phase.REWEIGHT_COMPONENTS)
                && solution.model().components().stream().anyMatch(one -> !one.fixed())) {
            weightTest = solution.globalTest();
        }
    }

    /** The global test of the last prepared problem in which components were estimated. */
    Optional<HypothesisTest> weightTest() {
        return Optional.ofNullable(weightTest);
    }

    /** Notes what an estimator has removed by itself from the problem that it has prepared. */
    void prepared(Member member, Problem problem) {
        double[] before = settled;
        if (before != null) {
            settled = problem.model().weightFactors();
            removals.revised(member.estimator().id(), before, settled);
        }
    }

    Solution finish(ExtendedProblem last) {
        Iteration iteration = iterationOf(last);
        if (settled != null) {
            return revise(
                    revisers(Phase.RESTRICT),
                    iteration,
                    iteration.converge(last.problem().model()));
        }
        List<Member> revisers = revisers(Phase.REWEIGHT_OBSERVATIONS, Phase.REWEIGHT_COMPONENTS, Phase.RESTRICT);
        Solution revised = revise(revisers, iteration, screened(last.problem(), iteration));
        boolean again = false;
        for (Member member : members) {
            again |= Member.guarded(member.estimator(), () -> member.analysis().reexamine(revised));
        }
        return again ? revise(revisers, iteration, revised) : revised;
    }

    private Solution screened(Problem problem, Iteration iteration) {
        Solution first = new Screening(problem, context, iteration).solve();
        for (Member member : examined ? List.<Member>of() : members) {
            Member.guarded(member.estimator(), () -> {
                member.analysis().examine(first);
                return first;
            });
        }
        examined = true;
        return first;
    }

    private Iteration iterationOf(ExtendedProblem problem) {
        return new Iteration(problem.problem(), new StepLength(problem.parameters()), context);
    }

    private List<Member> revisers(Phase... phases) {
        return Arrays.stream(phases)
                .flatMap(phase -> Member.inPhase(members, phase).stream())
                .distinct()
                .toList();
    }

    private Solution revisedBy(Member member, Solution solution) {
        context.progress(member.estimator().title());
        return Member.guarded(member.estimator(), () -> member.analysis().revise(solution));
    }

    /** Always asks the first reviser that has not yet seen the present model. */
    private Solution revise(List<Member> revisers, Iteration iteration, Solution first) {
        BitSet content = new BitSet();
        SortedSet<String> disagreeing = new TreeSet<>();
        int settledBelow = 0;
        int changes = 0;
        Solution solution = first;
        for (int next = 0; next < revisers.size(); next = content.nextClearBit(settledBelow)) {
            Member member = revisers.get(next);
            Solution revised = revisedBy(member, solution);
            boolean changed = revised != solution;
            if (changed) {
                removals.revised(
                        member.estimator().id(),
                        solution.model().weightFactors(),
                        revised.model().weightFactors());
                solution = iteration.resume(revised);
                content.clear();
                changes++;
                if (2 * changes > MOST_REVISIONS && changes <= MOST_REVISIONS) {
                    disagreeing.add(member.estimator().id());
                }
            }
            // After a long step its own judgement rests on an outdated linearisation.
            content.set(next, !changed || !iteration.isLong(revised));
            // At the limit, each later one is still asked once, since its findings rest on that.
            settledBelow = changes >= MOST_REVISIONS ? next + 1 : 0;
        }
        if (changes >= MOST_REVISIONS) {
            context.report(ModelMessages.ESTIMATORS_DISAGREE.with(String.join(", ", disagreeing), MOST_REVISIONS));
        }
        return solution;
    }
}
