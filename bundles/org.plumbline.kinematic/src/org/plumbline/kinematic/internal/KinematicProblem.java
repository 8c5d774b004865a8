package org.plumbline.kinematic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Findings;

/**
 * A problem with rates (K1). Misclosures are computed where the points were at each time. Derivatives are taken at the
 * reference positions for all epochs, since only then is a slow turn of the whole network exactly undetermined.
 */
final class KinematicProblem implements Problem {
    private final Problem still;
    private final Timeline timeline;
    private final int given;
    /** For each given parameter, its mover's index or -1, and its place among that mover's coordinates. */
    private final int[] moverOf;

    private final int[] coordinateOf;
    private final double[] allBreaks;
    private final Model model;

    KinematicProblem(Problem still, Timeline timeline) {
        this.still = still;
        this.timeline = timeline;
        given = still.model().parameterCount();
        moverOf = new int[given];
        coordinateOf = new int[given];
        Arrays.fill(moverOf, -1);
        for (int index = 0; index < timeline.movers.size(); index++) {
            Mover mover = timeline.movers.get(index);
            for (int k = 0; mover.rates().length > 0 && k < mover.positions().length; k++) {
                moverOf[mover.positions()[k]] = index;
                coordinateOf[mover.positions()[k]] = k;
            }
        }
        allBreaks = timeline.movers.stream()
                .flatMapToDouble(mover -> Arrays.stream(mover.breaks()))
                .sorted()
                .distinct()
                .toArray();
        model = constrainRates(
                linearise(still.model(), Arrays.copyOf(still.model().origin(), timeline.parameterCount)));
    }

    /** A constraint on positions holds at all times, and so binds the rates in every segment. */
    private Model constrainRates(Model widened) {
        SparseMatrix constraints = still.model().constraints();
        int count = constraints.rowCount() * (allBreaks.length + 1);
        SparseMatrix.Builder rows = SparseMatrix.builder(count, timeline.parameterCount);
        for (int segment = 0; segment <= allBreaks.length; segment++) {
            int offset = segment * constraints.rowCount();
            double start = Segments.start(allBreaks, segment);
            constraints.forEach((row, parameter, value) -> {
                if (moverOf[parameter] < 0) {
                    return;
                }
                Mover mover = timeline.movers.get(moverOf[parameter]);
                rows.add(
                        offset + row,
                        mover.rates()[
                                mover.place(coordinateOf[parameter], (int) Arrays.stream(mover.breaks())
                                        .filter(time -> time <= start)
                                        .count())],
                        value);
            });
        }
        return widened.withConstraints(rows.build(), new double[count]);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Catalogue catalogue() {
        return still.catalogue();
    }

    @Override
    public boolean isLinear() {
        return still.isLinear();
    }

    @Override
    public double tolerance(int observation) {
        return still.tolerance(observation);
    }

    @Override
    public double linearRange(int observation) {
        return still.linearRange(observation);
    }

    @Override
    public String likelyCause() {
        return still.likelyCause();
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        return still.describe(solution, removalReason, context);
    }

    @Override
    public SparseMatrix design(double[] parameters) {
        SparseMatrix positions = still.design(Arrays.copyOf(parameters, given));
        SparseMatrix.Builder design =
                SparseMatrix.builder(positions.rowCount(), parameters.length).expecting(2 * positions.entryCount());
        positions.forEach((row, parameter, slope) -> {
            design.add(row, parameter, slope);
            if (moverOf[parameter] < 0) {
                return;
            }
            Mover mover = timeline.movers.get(moverOf[parameter]);
            for (int segment = 0; segment < mover.segments(); segment++) {
                design.add(
                        row,
                        mover.rates()[mover.place(coordinateOf[parameter], segment)],
                        slope * Segments.span(timeline.times[row], mover.anchor(), mover.breaks(), segment));
            }
        });
        return design.build();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return still.misclosure(
                equation,
                parameter -> moverOf[parameter] < 0
                        ? parameters.applyAsDouble(parameter)
                        : timeline.movers
                                .get(moverOf[parameter])
                                .at(coordinateOf[parameter], timeline.times[equation], parameters));
    }

    /** Each motion of the network, and the same as a drift that begins with the series or at a break. */
    @Override
    public List<double[]> datumMotions(double[] parameters) {
        List<double[]> motions = new ArrayList<>();
        for (double[] motion : still.datumMotions(Arrays.copyOf(parameters, given))) {
            motions.add(Arrays.copyOf(motion, parameters.length));
            for (int segment = 0; segment <= allBreaks.length; segment++) {
                motions.add(drift(motion, Segments.start(allBreaks, segment), parameters.length));
            }
        }
        return motions;
    }

    private double[] drift(double[] motion, double since, int length) {
        double[] drift = new double[length];
        for (int parameter = 0; parameter < given; parameter++) {
            drift[parameter] = motion[parameter]
                    * (Math.max(since, timeline.anchors[parameter]) - Math.max(since, timeline.epochs[0]));
            if (moverOf[parameter] < 0) {
                continue;
            }
            Mover mover = timeline.movers.get(moverOf[parameter]);
            for (int segment = 0; segment < mover.segments(); segment++) {
                if (Segments.start(mover.breaks(), segment) >= since) {
                    drift[mover.rates()[mover.place(coordinateOf[parameter], segment)]] = motion[parameter];
                }
            }
        }
        return drift;
    }
}
