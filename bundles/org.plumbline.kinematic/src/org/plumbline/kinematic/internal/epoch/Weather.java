package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.SeriesMessages;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Epochs;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Kind;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;

/** A scale of the distances and a coefficient of refraction for each station and epoch (D9). */
public final class Weather implements Correction {
    /** In metres. The coefficient of refraction is defined by the mean radius. */
    private static final double EARTH_RADIUS = 6_371_000;

    private static final List<String> KINDS = List.of("scale", "refraction");

    private final Map<Unknown, Integer> unknowns = new LinkedHashMap<>();

    /** By the network's observation: its parameter, or -1. */
    private final int[] parameterOf;

    /** The scale or the refraction of one station at one epoch. */
    public record Unknown(String kind, String station, double time) {}

    /** Its parameters are fixed at zero, since only the stable points can determine them, once those are known. */
    public Weather(Problem problem, Settings settings, int observations, Parameters.Builder blocks) {
        List<String> wanted = settings.list(KinematicOptions.NUISANCE);
        wanted.forEach(kind -> settings.indexAmong(KinematicOptions.NUISANCE, kind, KINDS));
        problem.parameters().blocks().stream()
                .filter(block ->
                        block.isListed() && block.state() == ParameterBlock.State.FREE && wanted.contains(block.name()))
                .findFirst()
                .ifPresent(block -> {
                    throw SeriesMessages.NUISANCE_TWICE.refusal(block.label(0));
                });
        Epochs epochs = Timeline.epochsOf(problem, settings);
        Catalogue catalogue = problem.catalogue();
        parameterOf = new int[observations];
        Arrays.fill(parameterOf, -1);
        for (int i = 0; i < epochs.ofEquations().length; i++) {
            String kind = !Double.isNaN(catalogue.length(i))
                    ? KINDS.get(0)
                    : Kind.ZENITH_ANGLE.element().equals(catalogue.kind(i)) ? KINDS.get(1) : "";
            if (wanted.contains(kind)) {
                parameterOf[catalogue.number(i) - 1] = unknowns.computeIfAbsent(
                        new Unknown(kind, catalogue.station(i), epochs.timeOf(i)), key -> blocks.add(
                                        key.station,
                                        key.kind,
                                        Quantity.NUMBER,
                                        List.of(""),
                                        ParameterBlock.State.FIXED,
                                        false)
                                .index(0));
            }
        }
        for (String kind : wanted) {
            if (unknowns.keySet().stream().noneMatch(unknown -> unknown.kind.equals(kind))) {
                throw SeriesMessages.NUISANCE_IDLE.refusal(
                        kind, KINDS.get(0).equals(kind) ? "distances" : "zenith angles");
            }
        }
    }

    /** The parameter of each. */
    public Map<Unknown, Integer> unknowns() {
        return unknowns;
    }

    @Override
    public void correct(Prediction prediction) {
        int parameter = parameterOf[prediction.observation()];
        if (parameter < 0) {
            return;
        }
        double amount = prediction.parameter(parameter);
        if (!prediction.kind().isAngular()) {
            double length = prediction.value();
            prediction.multiply(1 + amount);
            prediction.addDerivative(parameter, length);
            return;
        }
        double level = Math.hypot(prediction.line(0), prediction.line(1));
        double sign = prediction.kind() == Kind.ZENITH_ANGLE ? -1 : 1;
        prediction.add(sign * amount * level / (2 * EARTH_RADIUS));
        prediction.addDerivative(parameter, sign * level / (2 * EARTH_RADIUS));
        for (int axis = 0; level > 0 && axis < 2; axis++) {
            prediction.addLineDerivative(axis, sign * amount * prediction.line(axis) / level / (2 * EARTH_RADIUS));
        }
    }
}
