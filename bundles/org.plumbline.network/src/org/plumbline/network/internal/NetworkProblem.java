package org.plumbline.network.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.DiagnosticLog;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Survey;

/** The selected part of a network, linearised. */
final class NetworkProblem implements Problem {
    /** As a share of the line of sight, which is also radians. */
    private static final double LINEAR_RANGE = 0.02;

    private static final double LEAST_RANGE = 0.5;
    /** In standard deviations. */
    private static final double MOST_FORGIVEN = 100;

    final Network network;
    final Measuring measuring;
    final Selection selection;
    final Layout layout;
    final NetworkCatalogue catalogue;
    private final ObservationStore observations;
    private final DiagnosticLog messages;
    private final double[] start;
    /** The readings, reduced; in a plan, what the start values give. */
    private final double[] readings;

    private final Model model;

    NetworkProblem(
            Network network,
            Measuring measuring,
            Selection selection,
            double[] start,
            boolean measured,
            DiagnosticLog messages) {
        this.network = network;
        this.measuring = measuring;
        this.selection = selection;
        this.start = start;
        this.messages = messages;
        NetworkData data = measuring.data();
        observations = data.observations();
        layout = new Layout(data, selection);
        catalogue = new NetworkCatalogue(data, layout, measured);
        double[] origin = layout.parametersOf(start);
        double[] centre = layout.centre(origin);
        readings = Arrays.stream(layout.used)
                .mapToDouble(i -> measured
                        ? observations.value(i) + PlumbLines.reduction(measuring, i, start, centre)
                        : measuring.computed(i, slot -> start[slot]))
                .toArray();
        Model empty = Model.builder()
                .design(SparseMatrix.builder(readings.length, origin.length).build())
                .misclosures(new double[readings.length])
                .start(origin)
                .covariance(covariance(data))
                .hold(layout.fixed.stream().toArray())
                .datum(layout.constrained.stream().toArray())
                .build();
        model = linearise(empty, origin);
    }

    private SparseMatrix covariance(NetworkData data) {
        int[] used = layout.used;
        SparseMatrix.Builder matrix = SparseMatrix.builder(used.length, used.length)
                .expecting(used.length + data.covariances().entryCount());
        for (int row = 0; row < used.length; row++) {
            matrix.add(row, row, observations.deviation(used[row]) * observations.deviation(used[row]));
            for (int entry = data.covariances().start(used[row]);
                    entry < data.covariances().end(used[row]);
                    entry++) {
                int column = Arrays.binarySearch(used, data.covariances().column(entry));
                if (column >= 0) {
                    matrix.add(row, column, data.covariances().value(entry));
                }
            }
        }
        return matrix.build();
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return messages.toList();
    }

    @Override
    public boolean isLinear() {
        return !catalogue.isMeasured()
                || Arrays.stream(layout.used).allMatch(i -> observations.kind(i).axis() >= 0);
    }

    @Override
    public SparseMatrix design(double[] parameters) {
        SparseMatrix.Builder design =
                SparseMatrix.builder(readings.length, parameters.length).expecting(5 * readings.length);
        IntToDoubleFunction slots = slot -> parameters[layout.parameterOf[slot]];
        for (int i = 0; i < readings.length; i++) {
            int row = i;
            measuring.derive(
                    layout.used[row], slots, (slot, slope) -> design.add(row, layout.parameterOf[slot], slope));
        }
        return design.build();
    }

    @Override
    public double misclosure(int equation, IntToDoubleFunction parameters) {
        return measuring.misclosure(
                layout.used[equation], readings[equation], slot -> parameters.applyAsDouble(layout.parameterOf[slot]));
    }

    @Override
    public List<double[]> datumMotions(double[] parameters) {
        double[] centre = layout.centre(parameters);
        double[][] motions = new double[Frame.MOTIONS][parameters.length];
        double[] offset = new double[3];
        int pointSlots = 3 * measuring.data().points().size();
        for (int parameter = 0; parameter < parameters.length; parameter++) {
            int slot = layout.slotOf[parameter];
            for (int axis = 0; slot < pointSlots && axis < 3; axis++) {
                int other = layout.parameterOf[slot - slot % 3 + axis];
                offset[axis] = other < 0 ? 0 : parameters[other] - centre[axis];
            }
            for (int motion = 0; motion < motions.length; motion++) {
                motions[motion][parameter] = slot < pointSlots
                        ? measuring.frame().motion(motion, slot % 3, offset)
                        : measuring.frame().turn(motion) * measuring.sense(layout.directionOfSet[slot - pointSlots]);
            }
        }
        return Arrays.stream(motions)
                .filter(motion -> Arrays.stream(motion).anyMatch(value -> value != 0))
                .toList();
    }

    @Override
    public double tolerance(int observation) {
        int index = layout.used[observation];
        Survey survey = measuring.data().surveyOf(index);
        if (!observations.kind(index).isAngular()) {
            return survey.tolerance();
        }
        double atTarget = survey.tolerance() / Math.max(1e-3, measuring.sightLength(index, slot -> start[slot]));
        // Gama lets an angle that is rougher than sigma-apr be off by that much more. So do we, within reason.
        double roughness = observations.deviation(index) / (survey.sigmaApriori() * Unit.GON.size() * 1e-4);
        return Math.max(atTarget, Math.min(atTarget * roughness, MOST_FORGIVEN * observations.deviation(index)));
    }

    @Override
    public double linearRange(int observation) {
        int index = layout.used[observation];
        Kind kind = observations.kind(index);
        if (kind.axis() >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return kind.isAngular()
                ? LINEAR_RANGE
                : Math.max(LEAST_RANGE, LINEAR_RANGE * measuring.sightLength(index, slot -> start[slot]));
    }

    @Override
    public String likelyCause() {
        return new StartValues(measuring, selection).fitsOnlyReversed(start) ? StartValues.REVERSED : "";
    }

    @Override
    public Findings describe(Solution solution, String removalReason, Context context) {
        Plausibility.check(this, solution, context);
        return new NetworkFindings(this, solution, removalReason).toFindings();
    }
}
