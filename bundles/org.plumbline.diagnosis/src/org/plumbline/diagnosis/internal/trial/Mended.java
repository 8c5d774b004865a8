package org.plumbline.diagnosis.internal.trial;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.result.Result;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.NetworkPoint;

/**
 * An adjustment of the input without one mistake, and without the other likely causes.
 *
 * @param otherErrors what those add to the readings, by the observations' indices; empty if there are none
 */
public record Mended(Result result, double[] otherErrors) {
    /** What that one mistake does to each parameter of an adjustment of the unchanged input. */
    public double[] shiftsOf(Solution solution, Catalogue catalogue) {
        Map<String, NetworkPoint> sound = new HashMap<>();
        result.detail(AdjustedNetwork.class).orElseThrow().points().forEach(point -> sound.put(point.id(), point));
        IntToDoubleFunction parameters = withoutOthers(solution, catalogue);
        double[] shifts = new double[solution.model().parameterCount()];
        for (Catalogue.Point point : catalogue.points()) {
            NetworkPoint other = sound.get(point.id());
            for (int k = 0; other != null && k < point.parameters().length; k++) {
                int parameter = point.parameters()[k];
                double shift = catalogue.coordinate(parameter, parameters)
                        - other.coordinate(point.axes().charAt(k) - 'x');
                shifts[parameter] = solution.model().isHeld(parameter) || Double.isNaN(shift) ? 0 : shift;
            }
        }
        return shifts;
    }

    private IntToDoubleFunction withoutOthers(Solution solution, Catalogue catalogue) {
        if (otherErrors.length == 0) {
            return solution::parameter;
        }
        double[] shifts =
                solution.influenceTimes(IntStream.range(0, solution.model().observationCount())
                        .mapToDouble(row -> otherErrors[catalogue.number(row) - 1])
                        .toArray());
        return parameter -> solution.parameter(parameter) - shifts[parameter];
    }
}
