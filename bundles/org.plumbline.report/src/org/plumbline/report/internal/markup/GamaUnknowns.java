package org.plumbline.report.internal.markup;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.DisjointSets;
import org.plumbline.model.Model;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;

/** The unknowns as Gama sees them: numbered as the observations first use them, and in a frame that turns with the angles. */
final class GamaUnknowns {
    private final AdjustedNetwork adjusted;
    private final Map<String, Integer> points = new HashMap<>();
    private final int[] numbers;
    private final boolean connected;
    private final boolean onlyCoordinates;
    private int count;

    /** The observations in use are given by their indices in the network. */
    GamaUnknowns(AdjustedNetwork adjusted, Model model, int[] used) {
        this.adjusted = adjusted;
        for (int point = 0; point < adjusted.points().size(); point++) {
            points.put(adjusted.points().get(point).id(), point);
        }
        numbers = new int[model.parameterCount()];
        Map<Integer, Integer> orientations = orientationsBySet();
        DisjointSets parts = new DisjointSets(numbers.length + 1);
        for (int index : used) {
            Observation observation = adjusted.network().observation(index);
            IntStream orientation = observation.kind() == Kind.DIRECTION
                    ? IntStream.of(Objects.requireNonNull(
                            orientations.get(adjusted.network().setOf(index))))
                    : IntStream.empty();
            int[] equation =
                    IntStream.concat(orientation, coordinates(observation)).toArray();
            for (int parameter : equation) {
                parts.join(number(parameter), number(equation[0]));
            }
        }
        connected = IntStream.rangeClosed(1, count).allMatch(number -> parts.find(number) == 1);
        onlyCoordinates = Arrays.stream(used)
                .allMatch(i -> adjusted.network().observation(i).kind().axis() >= 0);
    }

    /** The place of a point in the adjusted network's list. */
    int point(String id) {
        return Objects.requireNonNull(points.get(id));
    }

    boolean isUnknown(int point, int axis) {
        return adjusted.parameter(point, axis) >= 0
                && adjusted.points().get(point).status(axis) != Status.FIXED;
    }

    /** Gama's number of a parameter, from 1. One that is new takes the next. */
    int number(int parameter) {
        if (numbers[parameter] == 0) {
            numbers[parameter] = ++count;
        }
        return numbers[parameter];
    }

    /** Whether equations link all unknowns. Fixed points link nothing, nor does a vector link its x with its y. */
    boolean isConnected() {
        return connected;
    }

    /** Where the angles turn from +x towards -y, Gama negates y. Orientations and estimated errors show it. */
    int sign(int axis) {
        Survey survey = adjusted.network().surveys().get(0);
        return axis == 1 && survey.axes().isLeftHanded() != survey.isClockwise() ? -1 : 1;
    }

    /**
     * Covariances and ellipses show it too, where they come from angles and distances. Those of vectors and observed
     * coordinates pass through Gama with the signs that the file gave them.
     */
    int covarianceSign(int axis) {
        return onlyCoordinates ? 1 : sign(axis);
    }

    private Map<Integer, Integer> orientationsBySet() {
        Network network = adjusted.network();
        List<AdjustedNetwork.Orientation> inOrder = adjusted.orientations();
        Map<Integer, Integer> bySet = new HashMap<>();
        for (int index = 0; index < network.observationCount(); index++) {
            if (adjusted.modelIndex(index) >= 0
                    && network.observation(index).kind() == Kind.DIRECTION
                    && !bySet.containsKey(network.setOf(index))) {
                bySet.put(network.setOf(index), inOrder.get(bySet.size()).parameter());
            }
        }
        return bySet;
    }

    private IntStream coordinates(Observation observation) {
        Kind kind = observation.kind();
        int first = Math.max(0, kind.axis());
        int last = kind.axis() >= 0 ? first : kind.needsHeight() ? 2 : 1;
        return Stream.of(observation.from(), observation.backsight(), observation.to())
                .filter(id -> !id.isEmpty())
                .mapToInt(this::point)
                .flatMap(point -> IntStream.rangeClosed(first, last)
                        .filter(axis -> isUnknown(point, axis))
                        .map(axis -> adjusted.parameter(point, axis)));
    }
}
