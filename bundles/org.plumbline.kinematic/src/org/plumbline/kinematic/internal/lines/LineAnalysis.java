package org.plumbline.kinematic.internal.lines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.kinematic.Deformation;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.course.Noise;
import org.plumbline.kinematic.internal.table.PointTimes;
import org.plumbline.kinematic.internal.table.TestTable;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.linalg.DenseAlgebra;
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

/**
 * One run of the paper's method, for a matrix model or for a network whose epochs cannot be judged alone. Gross errors and weights are
 * first judged with every rate free, so that steady motion cannot pass for either (K12).
 */
public final class LineAnalysis implements Analysis {

    private final Settings settings;
    private final Context context;
    private final @Nullable Timeline timeline;
    private final List<Mover> all;
    private final List<Mover> movers;
    private final BitSet givenHeld;
    private BitSet givenDatum = new BitSet();
    private @Nullable Motion motion;

    /** Without a timeline, the model has its rates already, and kinematic.rates names them. */
    public LineAnalysis(Problem still, @Nullable Timeline timeline, Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
        this.timeline = timeline;
        givenHeld = still.model().held();
        List<String> names =
                context.catalogue().points().stream().map(Catalogue.Point::id).toList();
        all = timeline != null
                ? timeline.movers
                : settings.list(KinematicOptions.RATES).stream()
                        .distinct()
                        .map(name -> Mover.ofRate(name, settings.indexAmong(KinematicOptions.RATES, name, names)))
                        .toList();
        movers = all.stream().filter(Mover::isRepeated).toList();
    }

    @Override
    public Solution revise(Solution solution) {
        Model model = solution.model();
        if (motion == null) {
            givenDatum = model.datum();
        }
        Solution free = model.held().equals(givenHeld)
                ? solution
                : model.withHeld(givenHeld).withDatum(givenDatum).solve();
        MotionCriterion criterion = new MotionCriterion(
                !(free.varianceFactor() > Noise.PERFECT_FIT)
                        || KinematicOptions.takesScaleAsKnown(settings, context.catalogue()),
                settings.number(KinematicOptions.ALPHA),
                free.sumOfSquares(),
                free.degreesOfFreedom());
        Verdict verdict = Verdict.reach(
                movers,
                free,
                criterion,
                settings,
                motion == null ? new BitSet() : motion.verdict().state().free(),
                context::progress);
        motion = new Motion(new RateModel(solution, movers, criterion, settings, context), free, all, verdict);
        BitSet held = (BitSet) givenHeld.clone();
        held.or(verdict.held());
        return held.equals(model.held()) ? solution : onStablePoints(model.withHeld(held), givenDatum, motion.moving());
    }

    /** Moving points would drag a free network's coordinates along, so they leave its datum if the others suffice. */
    public static Solution onStablePoints(Model model, BitSet givenDatum, List<Mover> moving) {
        BitSet datum = (BitSet) givenDatum.clone();
        moving.forEach(mover -> Arrays.stream(mover.positions()).forEach(datum::clear));
        try {
            return model.withDatum(datum).solve();
        } catch (AdjustmentException tooFew) {
            return model.withDatum(givenDatum).solve();
        }
    }

    @Override
    public Findings assess(Solution solution) {
        Motion last = Objects.requireNonNull(motion);
        RateModel model = new RateModel(solution, movers, last.criterion(), settings, context);
        Motion settled = new Motion(model, last.free(), all, last.verdict());
        Findings.Builder findings = Findings.builder().skip("alarm");
        Solution still =
                Rates.holding(solution.model(), model.rates(mover -> true)).solve();
        HypothesisTest global = HypothesisTest.between(still, last.free());
        List<Deformation.Velocity> velocities = new Velocities(settled).addTo(findings, global);
        settled.verdict().doubts().forEach(context::report);
        if (!settled.verdict().doubts().isEmpty()) {
            findings.state(true, "The stable points are in doubt. The messages say why.");
        }
        TestTable tests =
                new TestTable(model.criterion().known(), model.criterion().significance());
        tests.add("global", global);
        tests.add("stable points", settled.verdict().state().heldTest());
        group(model, findings, tests);
        RateTests rateTests = new RateTests(model, findings, tests);
        rateTests.suspects(last.free());
        MotionWarnings.give(settled, still, timeline, findings);
        if (timeline != null) {
            findings.figure("referenceTime", "Coordinates hold at", Quantity.TIME, timeline.referenceTime)
                    .figure("epochs", "Epochs", Quantity.COUNT, timeline.epochs.count());
            PointTimes segments = segments(settled, timeline, rateTests);
            new EpochDisplacements(settled, timeline).addTo(findings, tests);
            rateTests.state(rateTests.newEpochs(timeline, () -> solution));
            Positions positions = new Positions(model, timeline);
            movers.forEach(mover -> positions.add(mover, mover.trajectory()));
            positions.addTo(findings);
            segments.addSegments(findings, model.columns());
        }
        if (Timeline.isNetwork(context.catalogue())) {
            findings.state(
                    true, "Only straight lines were sought, so a step or a season can pass for errors or for noise.");
            tests.skip("alarm", "the points have no series of epochs");
        }
        tests.addTo(findings);
        return findings.detail(
                        new Deformation(timeline == null ? Double.NaN : timeline.referenceTime, global, velocities))
                .build();
    }

    private void group(RateModel model, Findings.Builder findings, TestTable tests) {
        List<Mover> members = GroupTests.members(settings, movers);
        if (!members.isEmpty()) {
            BitSet held = model.solution().model().held();
            Arrays.stream(model.rates(members::contains)).forEach(held::clear);
            new GroupTests(model, model.solution().model().withHeld(held).solve(), members, Optional.empty())
                    .addTo(findings, tests);
        }
    }

    /** The rate of each segment of the points that move, and the test of each break (K4). */
    private static PointTimes segments(Motion motion, Timeline timeline, RateTests tests) {
        PointTimes rows = new PointTimes();
        for (int index : motion.verdict().moving().stream().toArray()) {
            Mover mover = motion.movers().get(index);
            SoftRateConstraints.Estimate estimate =
                    motion.verdict().state().estimates().get(index);
            for (int segment = 0; mover.segments() > 1 && segment < mover.segments(); segment++) {
                double start = Math.max(timeline.time(0), Segments.start(mover.breaks(), segment));
                PointTimes.Row row = rows.at(mover.id(), start);
                for (int k = 0; k < mover.axes().length; k++) {
                    int rate = mover.ratesIn(segment)[k];
                    row.values()[mover.axes()[k]] = motion.solution().parameter(rate);
                    row.deviations()[mover.axes()[k]] =
                            motion.criterion().scale() * motion.solution().standardDeviation(rate);
                }
                if (segment > 0) {
                    double[][] before = estimate.selection(mover.ratesIn(segment - 1));
                    double[][] jumps = estimate.selection(mover.ratesIn(segment));
                    Arrays.setAll(jumps, k -> DenseAlgebra.difference(jumps[k], before[k]));
                    tests.acrossBreak(
                            mover,
                            start,
                            timeline,
                            DenseAlgebra.times(jumps, estimate.values()),
                            estimate.covarianceOf(jumps));
                }
            }
        }
        return rows;
    }
}
