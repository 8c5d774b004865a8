package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.table.PointTimes;
import org.plumbline.kinematic.internal.table.TestTable;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.result.Findings;
import org.plumbline.model.text.Words;

/**
 * Each point's displacement at each epoch, free of any assumption about its course. Every epoch is adjusted by itself, in
 * the datum of the stable points. The same adjustments show whether straight lines fit.
 */
final class EpochDisplacements {

    /** Epochs times equations. Each epoch costs a pass over the whole model, and more of them would take minutes. */
    private static final double MOST_WORK = 2e9;

    /** Up to so many epochs, each is tried whatever it holds. */
    private static final int MOST_SINGLE = 500;

    /** Times with fewer equations on average are those of single observations, not of surveys. */
    private static final int FEWEST_EQUATIONS = 2;

    /** Observations whose partials differ by less than this share see a point from one direction. */
    private static final double SAME_DIRECTION = 1e-6;

    private final Motion motion;
    private final Timeline timeline;
    private final PointTimes rows = new PointTimes();
    /** For each coordinate, its value and variance when it was first determined. */
    private final Map<Integer, double[]> zero = new HashMap<>();

    private double worstDeparture;
    private String worstPoint = "";

    EpochDisplacements(Motion motion, Timeline timeline) {
        this.motion = motion;
        this.timeline = timeline;
    }

    void addTo(Findings.Builder findings, TestTable tests) {
        int epochs = timeline.epochs.count();
        int equations = timeline.epochs.ofEquations().length;
        if ((epochs > MOST_SINGLE && equations < FEWEST_EQUATIONS * epochs)
                || (double) epochs * equations > MOST_WORK) {
            motion.context().report(KinematicMessages.SERIES_SKIPPED.with(epochs));
            tests.skip("straight lines", "the observations have too many different times");
            return;
        }
        Solution joint = motion.solution();
        BitSet common = commonParameters(joint.model());
        BitSet kept = joint.model().held();
        kept.or(common);
        Model anchored = joint.model().withStart(joint.parameters()).withHeld(kept);

        double sumOfSquares = 0;
        // The common parameters are held in each epoch, but were estimated from them.
        int degrees = -common.cardinality();
        for (int epoch = 0; epoch < timeline.epochs.equations().count(); epoch++) {
            motion.context().progress("Displacements");
            try {
                Solution alone =
                        solve(anchored.withEquations(timeline.epochs.equations().members(epoch)), timeline.time(epoch));
                sumOfSquares += alone.sumOfSquares();
                degrees += alone.degreesOfFreedom();
            } catch (AdjustmentException undetermined) {
                motion.context().report(KinematicMessages.SERIES_INCOMPLETE.with(timeline.date(timeline.time(epoch))));
                sumOfSquares = Double.NaN;
            }
        }
        if (timeline.epochs.count() > 2
                && !Double.isNaN(sumOfSquares)
                && (degrees > 0 || (degrees == 0 && motion.criterion().known()))) {
            // Only what the epochs hold as well is held, so that the test is of the lines and not of the stable points.
            int[] anchors =
                    motion.model().rates(mover -> mover.fixed() && joint.model().isHeld(mover.rates()[0]));
            Solution lines = anchors.length == 0
                    ? motion.free()
                    : Rates.holding(motion.free().model(), anchors).solve();
            testLines(
                    findings,
                    tests,
                    new HypothesisTest(
                            Math.max(0, lines.sumOfSquares() - sumOfSquares),
                            lines.degreesOfFreedom() - degrees,
                            sumOfSquares,
                            degrees));
        } else {
            tests.skip(
                    "straight lines",
                    epochs > 2 ? "the epochs cannot all be adjusted by themselves" : "there are only two epochs");
        }
        findings.table(PointTimes.displacements(rows.byPoint(), motion.model().columns(), List.of()));
    }

    /** Such as the constant of a prism. Estimating it anew in each epoch would pass its errors off as displacements. */
    private BitSet commonParameters(Model model) {
        BitSet common = timeline.parameters.where(block -> !ParameterBlock.ORIENTATION.equals(block.name()));
        common.andNot(model.held());
        motion.all().stream()
                .flatMapToInt(mover -> IntStream.concat(Arrays.stream(mover.positions()), Arrays.stream(mover.rates())))
                .forEach(common::clear);
        if (common.isEmpty()) {
            return common;
        }
        SparseMatrix uses = model.design().transpose();
        for (int parameter : common.stream().toArray()) {
            common.set(
                    parameter,
                    IntStream.range(uses.start(parameter), uses.end(parameter))
                                    .filter(entry -> uses.value(entry) != 0)
                                    .mapToDouble(entry -> timeline.epochs.timeOf(uses.column(entry)))
                                    .distinct()
                                    .count()
                            > 1);
        }
        return common;
    }

    private void testLines(Findings.Builder findings, TestTable tests, HypothesisTest lackOfFit) {
        if (!tests.add("straight lines", lackOfFit)) {
            return;
        }
        String probability = Words.number(lackOfFit.pValue(motion.criterion().known()));
        findings.raise("misfit")
                .state(
                        true,
                        "Straight lines do not fit the epochs (p = " + probability + "); the largest departure is "
                                + worstPoint + ".");
        motion.context().report(KinematicMessages.NOT_LINEAR.with(probability, worstPoint));
    }

    private Solution solve(Model epoch, double time) {
        BitSet held = epoch.held();
        BitSet datum = new BitSet();
        SparseMatrix uses = epoch.decidingDesign().transpose();
        List<Mover> seen = new ArrayList<>();
        for (int index = 0; index < motion.movers().size(); index++) {
            Mover mover = motion.movers().get(index);
            Arrays.stream(mover.rates()).forEach(held::set);
            if (uses.start(mover.positions()[0]) == uses.end(mover.positions()[0])) {
                continue;
            }
            boolean free = motion.verdict().state().free().get(index);
            boolean determined = isDetermined(mover, epoch, uses);
            for (int position : mover.positions()) {
                held.set(position, mover.fixed() && !free);
                datum.set(
                        position,
                        !free || !determined || motion.verdict().held().isEmpty());
            }
            if (determined && (free || !mover.fixed())) {
                seen.add(mover);
            }
        }
        Solution alone = epoch.withHeld(held).withDatum(datum).solve();
        seen.forEach(mover -> note(mover, time, alone));
        return alone;
    }

    /** Whether this epoch's own observations of a point span all its coordinates. */
    private static boolean isDetermined(Mover mover, Model epoch, SparseMatrix uses) {
        int[] positions = mover.positions();
        int[] equations = Arrays.stream(positions)
                .flatMap(position -> IntStream.range(uses.start(position), uses.end(position))
                        .map(uses::column))
                .distinct()
                .filter(row -> epoch.conditions().isPresent() || !epoch.isRemoved(row))
                .toArray();
        double[][] partials = Arrays.stream(equations)
                .mapToObj(row -> Arrays.stream(positions)
                        .mapToDouble(position -> uses.get(position, row))
                        .toArray())
                .toArray(double[][]::new);
        return DenseAlgebra.orthonormal(partials, SAME_DIRECTION).length >= positions.length;
    }

    private void note(Mover mover, double time, Solution alone) {
        PointTimes.Row row = rows.at(mover.id(), time);
        for (int k = 0; k < mover.positions().length; k++) {
            int position = mover.positions()[k];
            double[] now = {
                mover.trajectory().place(k, time, alone::parameter), Math.max(0, alone.covariance(position, position))
            };
            double[] first = zero.putIfAbsent(position, now);
            row.values()[mover.axes()[k]] = first == null ? 0 : now[0] - first[0];
            row.deviations()[mover.axes()[k]] =
                    first == null ? 0 : motion.criterion().scale() * Math.sqrt(now[1] + first[1]);
            double departure =
                    Math.abs(alone.parameter(position) - motion.solution().parameter(position)) / Math.sqrt(now[1]);
            if (now[1] > 0 && departure > worstDeparture) {
                worstDeparture = departure;
                worstPoint = "that of " + mover.id() + " at " + timeline.date(time);
            }
        }
    }
}
