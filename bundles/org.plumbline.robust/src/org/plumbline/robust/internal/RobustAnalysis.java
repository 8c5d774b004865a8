package org.plumbline.robust.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.result.Findings;
import org.plumbline.model.text.Words;
import org.plumbline.robust.RobustFit;
import org.plumbline.robust.Scale;
import org.plumbline.robust.Scheme;

/** One run. It decides how far to trust the stated deviations, since wrong weights look like gross errors. */
final class RobustAnalysis implements Analysis {

    /** With fewer degrees of freedom, one gross error and a wide scatter look alike. */
    private static final int FEW_DEGREES = 3;

    /** The usual level of the global test. */
    private static final double MISFIT_RISK = 0.05;

    /** Rejecting more than one in so many degrees of freedom points at the weights, not at errors. */
    private static final int REDUNDANCY_PER_ERROR = 4;

    /** So does rejecting more than one in so many observations. Both must hold. */
    private static final int OBSERVATIONS_PER_ERROR = 5;

    private final Context context;
    private final IntFunction<Reweighting.Rule> ruleFor;
    private @Nullable State state;
    private boolean converged;
    private int iterations;
    private boolean widened;

    /** The number of sizes of mistakes that were estimated with the last revision. */
    private int mistakeSizes;

    /** Its outcome, if there were any. */
    private @Nullable Solution besideMistakes;

    private List<KindSpread.Estimate> wideKinds = List.of();
    private int degrees;

    private record State(Reweighting.Rule rule, Reweighting loop, KindSpread kinds) {}

    RobustAnalysis(Context context, IntFunction<Reweighting.Rule> ruleFor) {
        this.context = context;
        this.ruleFor = ruleFor;
    }

    @Override
    public Solution revise(Solution solution) {
        return context.besideMistakes(Phase.REWEIGHT_OBSERVATIONS, solution, mended -> {
            int sizes = mended.model().parameterCount() - solution.model().parameterCount();
            State known = state;
            if (known != null && sizes > mistakeSizes) {
                // What it has rejected for good may have been a symptom.
                state = new State(known.rule, new Reweighting(mended, known.rule, context::progress), known.kinds);
            }
            mistakeSizes = sizes;
            besideMistakes = null;
            Solution revised = reweighted(mended);
            besideMistakes = sizes > 0 ? revised : null;
            return revised;
        });
    }

    private Solution reweighted(Solution solution) {
        int count = solution.model().observationCount();
        State known = state;
        boolean first = known == null;
        if (known == null) {
            Reweighting.Rule rule = ruleFor.apply(count);
            known = new State(
                    rule,
                    new Reweighting(solution, rule, context::progress),
                    new KindSpread(context.catalogue(), count));
            state = known;
        }
        if (solution.degreesOfFreedom() == 0
                && Arrays.stream(solution.model().weightFactors()).allMatch(factor -> factor == 1)) {
            // Nothing checks any observation, so a pass over them would find nothing.
            converged = true;
            iterations++;
            return solution;
        }
        boolean beforeWeights = first && context.includes(Phase.REWEIGHT_COMPONENTS);
        RobustFit fit;
        if (!trustsStated(known.rule)) {
            fit = known.loop.run(solution, Spread.TRUSTED);
        } else if (count > Reweighting.SMALL) {
            fit = known.loop.run(solution, beforeWeights ? known.kinds.cautious() : known.kinds.guarded());
        } else {
            fit = beforeWeights
                    ? known.loop.run(small(solution, known).solution(), known.kinds.cautious())
                    : small(solution, known);
        }
        converged = fit.converged();
        iterations += fit.iterations();
        Solution revised = restored(fit.solution());
        // The final solution may be of a narrower model, whose misfit says nothing of the errors that were judged here.
        wideKinds = trustsStated(known.rule) && misfits(revised)
                ? known.kinds.estimate(Reweighting.standardised(revised))
                : List.of();
        degrees = revised.degreesOfFreedom();
        return revised;
    }

    /** Once its twin is rejected nothing checks an observation, and the weight that it lost on the way only spoils the precision. */
    private static Solution restored(Solution solution) {
        double[] factors = solution.model().weightFactors();
        int[] orphans = IntStream.range(0, factors.length)
                .filter(i -> factors[i] < 1 && !solution.isControlled(i))
                .toArray();
        for (int orphan : orphans) {
            factors[orphan] = 1;
        }
        return orphans.length == 0
                ? solution
                : solution.model().withWeightFactors(factors).solve();
    }

    /** A median of a few residuals can be large by chance; the sum of squares must bear it out. */
    private static boolean misfits(Solution solution) {
        return solution.globalTest().pValue() < MISFIT_RISK;
    }

    private static boolean trustsStated(Reweighting.Rule rule) {
        return rule.scale() == Scale.KNOWN && rule.loss() != Scheme.STUDENTISED;
    }

    /** In a small model one error inflates every residual, so the stated deviations get the first try. */
    private RobustFit small(Solution solution, State known) {
        RobustFit trusting = known.loop.run(solution, Spread.TRUSTED);
        int rejected = trusting.rejected().length;
        widened = (rejected > Math.max(2, (rejected + trusting.solution().degreesOfFreedom()) / REDUNDANCY_PER_ERROR)
                        && rejected > solution.model().observationCount() / OBSERVATIONS_PER_ERROR)
                || (misfits(trusting.solution())
                        && known.kinds.estimate(Reweighting.standardised(trusting.solution())).stream()
                                .anyMatch(KindSpread.Estimate::isPlainlyLarge));
        return widened
                ? new Reweighting(solution, known.rule, context::progress).run(solution, known.kinds.widened())
                : trusting;
    }

    @Override
    public Findings assess(Solution last) {
        Findings.Builder findings = Findings.builder().detail(new RobustFit(last, converged, iterations));
        // The sizes of the errors are told as they were judged.
        Solution solution = Optional.ofNullable(besideMistakes)
                .filter(judged -> Arrays.equals(
                        judged.model().weightFactors(), last.model().weightFactors()))
                .orElse(last);
        State known = Objects.requireNonNull(state);
        double[] sizes = Reweighting.standardised(solution);
        for (KindSpread.Estimate estimate : wideKinds) {
            if (!(estimate.isPlainlyLarge() || (widened && estimate.size() > 1))) {
                continue;
            }
            if (context.hasCause() && mistakeSizes == 0) {
                findings.state(
                        true,
                        "Errors in '" + estimate.kind() + "' were judged against " + Words.number(estimate.size())
                                + " times the stated deviations, so smaller ones show only once the mistake is mended.");
                continue;
            }
            if (degrees < FEW_DEGREES) {
                context.report(RobustMessages.ERROR_NOT_LOCATED.with(estimate.kind(), Words.number(estimate.size())));
                findings.state(
                        true,
                        "There is a gross error, or the deviations are too small; the redundancy is too low to tell.");
                continue;
            }
            String factor = Words.number(estimate.size());
            context.report(RobustMessages.DEVIATIONS_TOO_SMALL.with(estimate.kind(), factor));
            findings.state(
                    true,
                    "The stated deviations of '" + estimate.kind() + "' are too small by a factor of about " + factor
                            + ", so errors were judged against that wider scatter.");
        }
        if (mistakeSizes > 0) {
            findings.state(false, "Gross errors were sought as if the mistake were mended.");
        }
        if (!converged) {
            context.report(RobustMessages.NOT_CONVERGED.with(iterations));
        }
        known.loop.indispensable().stream()
                .forEach(i -> context.report(RobustMessages.CANNOT_REJECT.at(
                        context.catalogue().location(i), context.catalogue().label(i))));
        return new RobustFindings(new RobustFit(solution, converged, iterations), sizes, known.rule, context)
                .addTo(findings);
    }
}
