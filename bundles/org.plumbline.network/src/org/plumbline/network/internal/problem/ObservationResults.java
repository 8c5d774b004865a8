package org.plumbline.network.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.equation.ComputedObservation;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** What a solution says of each observation of the network, those that were left out too. */
final class ObservationResults {
    private final NetworkProblem problem;
    private final NetworkData data;
    private final ObservationStore observations;
    private final Solution solution;
    private final String removalReason;
    private final Supplier<ComputedObservation> adjusted;

    /** The model's row of each observation, or -1. Of a plumb sight's two it is the one that fits worse. */
    private final int[] modelIndex;

    ObservationResults(
            NetworkProblem problem, Solution solution, String removalReason, Supplier<ComputedObservation> adjusted) {
        this.problem = problem;
        this.solution = solution;
        this.removalReason = removalReason;
        this.adjusted = adjusted;
        data = problem.data;
        observations = data.observations();
        modelIndex = new int[observations.size()];
        Arrays.fill(modelIndex, -1);
        for (int row = 0; row < problem.used.length; row++) {
            int other = modelIndex[problem.used[row]];
            modelIndex[problem.used[row]] =
                    other >= 0 && Math.abs(solution.error(other)) > Math.abs(solution.error(row)) ? other : row;
        }
    }

    int modelIndex(int observation) {
        return modelIndex[observation];
    }

    Table table() {
        IntToDoubleFunction observed = i -> problem.catalogue.isMeasured() ? observations.value(i) : Double.NaN;
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("number", "No.", Quantity.COUNT, i -> i + 1),
                Column.text("kind", "Kind", i -> observations.kind(i).label()),
                Column.text("from", "From", i -> data.id(observations.from(i))),
                Column.text("backsight", "Backsight", i -> data.id(observations.backsight(i))),
                Column.text("to", "To", i -> data.id(observations.to(i))),
                Column.of("observed", "Observed", Quantity.READING, observed),
                Column.of("adjusted", "Adjusted", Quantity.READING, i -> observed.applyAsDouble(i) + residual(i)),
                Column.of("residual", "Residual", Quantity.ERROR, this::residual),
                Column.of(
                        "stdev",
                        "Std. dev.",
                        Quantity.ERROR,
                        i -> modelIndex[i] < 0
                                ? observations.deviation(i)
                                : Math.sqrt(solution.model().covariance().get(modelIndex[i], modelIndex[i]))),
                Column.of("standardised", "Standardised", Quantity.NUMBER, this::standardised)
                        .as(Role.URGENCY),
                Column.text("excluded", "Left out", this::reason),
                Column.text("label", "Label", observations::label),
                Column.text(
                        "file",
                        "File",
                        i -> data.surveys().size() > 1 ? data.surveyOf(i).name() : ""),
                Column.of(
                        "line",
                        "Line",
                        Quantity.COUNT,
                        i -> observations.line(i) > 0 ? observations.line(i) : Double.NaN)));
        columns.removeIf(column -> List.of("backsight", "label", "file").contains(column.name())
                && IntStream.range(0, observations.size())
                        .allMatch(i -> column.text(i).isEmpty()));
        return new Table("observations", "Observations", Table.Subject.OBSERVATION, observations.size(), columns);
    }

    String reason(int index) {
        return modelIndex[index] < 0
                ? problem.selection.reason(index)
                : solution.model().isRemoved(modelIndex[index]) ? removalReason : "";
    }

    private double residual(int index) {
        if (!problem.catalogue.isMeasured()) {
            return Double.NaN;
        }
        if (modelIndex[index] >= 0 && problem.selection.isPlumb(index)) {
            int first =
                    modelIndex[index] - (modelIndex[index] > 0 && problem.used[modelIndex[index] - 1] == index ? 1 : 0);
            // The adjusted sight leans away from the vertical, towards the horizon.
            double away = observations.kind(index) == Kind.ZENITH_ANGLE
                    ? Math.cos(observations.value(index))
                    : -Math.sin(observations.value(index));
            return Math.signum(away) * Math.hypot(solution.error(first), solution.error(first + 1));
        }
        if (modelIndex[index] >= 0) {
            return -solution.error(modelIndex[index]);
        }
        // An estimator's own parameters, such as rates, act in ways that the network does not know.
        return solution.model().parameterCount() > problem.parameters.blocks().count() || !isSound(index)
                ? Double.NaN
                : -adjusted.get().misclosure(index, observations.value(index));
    }

    /** Nothing was asked of an observation that its file ignores. */
    private boolean isSound(int index) {
        return !observations.isIgnored(index)
                || (observations.from(index) != observations.to(index)
                        && (observations.kind(index) == Kind.ANGLE) == (observations.backsight(index) >= 0)
                        && observations.referenceFrame(index).isEmpty());
    }

    /** Baarda's w with the sign of the residual. */
    private double standardised(int index) {
        int observation = modelIndex[index];
        return observation < 0 || !problem.catalogue.isMeasured()
                ? Double.NaN
                : -solution.outlier(observation) / Math.sqrt(solution.outlierVariance(observation));
    }
}
