package org.plumbline.kinematic.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.Deformation;
import org.plumbline.kinematic.Rates;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;

/** One run. Gross errors and weights are first judged with every rate free, so that motion cannot pass for either. */
final class KinematicAnalysis implements Analysis {

    /** A variance factor below this comes from data without noise, and cannot scale a test. */
    private static final double PERFECT_FIT = 1e-12;

    private final Settings settings;
    private final Context context;
    private @Nullable Timeline timeline;
    private List<Mover> all = List.of();
    private List<Mover> movers = List.of();
    private BitSet givenHeld = new BitSet();
    private BitSet givenDatum = new BitSet();
    private @Nullable MotionCriterion criterion;
    private @Nullable Verdict verdict;

    KinematicAnalysis(Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
    }

    @Override
    public Problem extend(Problem problem) {
        givenHeld = problem.model().held();
        List<String> named = settings.list(KinematicEstimator.RATES);
        if (!named.isEmpty()) {
            if (context.catalogue().unit(0) != Unit.NONE) {
                throw KinematicMessages.RATES_OF_NETWORK.refusal();
            }
            List<String> names = context.catalogue().points().stream()
                    .map(Catalogue.Point::id)
                    .toList();
            all = named.stream()
                    .distinct()
                    .map(name -> Mover.ofRate(name, settings.indexAmong(KinematicEstimator.RATES, name, names)))
                    .toList();
            movers = all;
            return problem;
        }
        Timeline found = new Timeline(problem, settings, context);
        timeline = found;
        all = found.movers;
        movers = all.stream().filter(mover -> mover.rates().length > 0).toList();
        if (movers.isEmpty()) {
            throw KinematicMessages.NO_COMMON_POINTS.refusal();
        }
        return found.moving(problem);
    }

    @Override
    public Solution revise(Solution solution) {
        Model model = solution.model();
        if (verdict == null) {
            givenDatum = model.datum();
        }
        Solution free = model.held().equals(givenHeld)
                ? solution
                : model.withHeld(givenHeld).withDatum(givenDatum).solve();
        String scale = settings.text(KinematicEstimator.SCALE);
        boolean known = "known".equals(scale)
                || !(free.varianceFactor() > PERFECT_FIT)
                || ("input".equals(scale) && context.catalogue().deviationScale(free) == 1);
        criterion = new MotionCriterion(free, known, settings.number(KinematicEstimator.ALPHA));
        verdict = Verdict.reach(
                movers,
                criterion,
                settings,
                verdict == null ? new BitSet() : verdict.state().free(),
                context::progress);
        BitSet held = (BitSet) givenHeld.clone();
        held.or(verdict.held());
        return held.equals(model.held()) ? solution : onStablePoints(model.withHeld(held), verdict.moving());
    }

    /** Moving points would drag a free network's coordinates along, so they leave its datum if the others suffice. */
    private Solution onStablePoints(Model model, BitSet moving) {
        BitSet datum = (BitSet) givenDatum.clone();
        moving.stream().flatMap(i -> Arrays.stream(movers.get(i).positions())).forEach(datum::clear);
        try {
            return model.withDatum(datum).solve();
        } catch (AdjustmentException tooFew) {
            return model.withDatum(givenDatum).solve();
        }
    }

    @Override
    public Findings assess(Solution solution) {
        Motion motion = new Motion(
                solution,
                all,
                movers,
                Objects.requireNonNull(verdict),
                Objects.requireNonNull(criterion),
                settings,
                context);
        Findings.Builder findings = Findings.builder();
        Solution still =
                Rates.holding(solution.model(), motion.rates(mover -> true)).solve();
        HypothesisTest global = HypothesisTest.between(still, motion.criterion().free());
        List<Deformation.Velocity> velocities = new Velocities(motion).addTo(findings, global);
        motion.verdict().doubts().forEach(context::report);
        if (!motion.verdict().doubts().isEmpty()) {
            findings.state(true, "The stable points are in doubt. The messages say why.");
        }
        MotionTests tests = new MotionTests(motion, findings, global);
        MotionWarnings.give(motion, still, timeline, findings);
        if (timeline != null) {
            findings.figure("referenceTime", "Coordinates hold at", Quantity.TIME, timeline.referenceTime)
                    .figure("epochs", "Epochs", Quantity.COUNT, timeline.epochs.length);
            new Series(motion, timeline).addTo(findings, tests);
            tests.newEpochs(timeline);
            PositionsAndRates.addTo(findings, motion, timeline);
        }
        return findings.table(tests.table())
                .detail(new Deformation(timeline == null ? Double.NaN : timeline.referenceTime, global, velocities))
                .build();
    }
}
