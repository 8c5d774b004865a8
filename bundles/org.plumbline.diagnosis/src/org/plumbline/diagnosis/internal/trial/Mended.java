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
 * An adjustment of the input without one mistake.
 *
 * @param own that of its problem
 * @param otherErrors what the other likely causes add to the readings, by the observations' numbers; empty if there are none
 */
public record Mended(Result result, Catalogue own, double[] otherErrors) {
    /**
     * What that mistake does to each parameter of another adjustment. Rejections may have taken another cause out of one and not out of the
     * other, so it is taken out of both.
     */
    public double[] shiftsOf(Solution solution, Catalogue catalogue) {
        Map<String, NetworkPoint> sound = new HashMap<>();
        result.detail(AdjustedNetwork.class).orElseThrow().points().forEach(point -> sound.put(point.id(), point));
        Map<String, double[]> excess = excess();
        IntToDoubleFunction parameters = withoutOthers(solution, catalogue);
        double[] shifts = new double[solution.model().parameterCount()];
        for (Catalogue.Point point : catalogue.points()) {
            NetworkPoint other = sound.get(point.id());
            double[] off = excess.get(point.id());
            for (int k = 0; other != null && k < point.parameters().length; k++) {
                int parameter = point.parameters()[k];
                int axis = point.axes().charAt(k) - 'x';
                double shift = catalogue.coordinate(parameter, parameters)
                        - (other.coordinate(axis) - (off == null ? 0 : off[axis]));
                shifts[parameter] = solution.model().isHeld(parameter) || Double.isNaN(shift) ? 0 : shift;
            }
        }
        return shifts;
    }

    /** What the other causes add to each point's x, y and z in this result. */
    private Map<String, double[]> excess() {
        Map<String, double[]> excess = new HashMap<>();
        if (otherErrors.length > 0) {
            Solution solution = result.solution();
            IntToDoubleFunction parameters = withoutOthers(solution, own);
            for (Catalogue.Point point : own.points()) {
                double[] off = excess.computeIfAbsent(point.id(), id -> new double[3]);
                for (int k = 0; k < point.parameters().length; k++) {
                    int parameter = point.parameters()[k];
                    off[point.axes().charAt(k) - 'x'] =
                            own.coordinate(parameter, solution::parameter) - own.coordinate(parameter, parameters);
                }
            }
        }
        return excess;
    }

    private IntToDoubleFunction withoutOthers(Solution solution, Catalogue catalogue) {
        if (otherErrors.length == 0) {
            return solution::parameter;
        }
        double[] shifts =
                solution.influenceTimes(IntStream.range(0, solution.model().observationCount())
                        .mapToDouble(row -> otherErrors[catalogue.number(row)])
                        .toArray());
        return parameter -> solution.parameter(parameter) - shifts[parameter];
    }
}
