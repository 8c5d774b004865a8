package org.plumbline.network.internal.equation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.NetworkData;

/** How a network's observations depend on its unknowns: an equation for each kind, in a frame, with corrections. */
public final class FunctionalModel {
    private static final Map<Kind, ObservationEquation> EQUATIONS = Arrays.stream(Kind.values())
            .collect(Collectors.toMap(
                    kind -> kind, ObservationEquation::of, (first, second) -> first, () -> new EnumMap<>(Kind.class)));

    private final NetworkData data;
    private final Frame frame;
    private final double[] senses;
    private final Correction[] corrections;

    private FunctionalModel(NetworkData data, Frame frame, double[] senses, Correction... corrections) {
        this.data = data;
        this.frame = frame;
        this.senses = senses;
        this.corrections = corrections;
    }

    /** The model of a network as it is stated, whose only corrections are the heights of instruments and targets. */
    public static FunctionalModel of(NetworkData data) {
        return new FunctionalModel(
                data,
                data.frame(),
                data.surveys().stream()
                        .mapToDouble(survey -> survey.axes().isLeftHanded() == survey.isClockwise() ? 1 : -1)
                        .toArray(),
                new InstrumentHeights(data.observations()));
    }

    /** A copy with a further correction, which acts last. */
    public FunctionalModel with(Correction correction) {
        return new FunctionalModel(
                data,
                frame,
                senses,
                Stream.concat(Arrays.stream(corrections), Stream.of(correction)).toArray(Correction[]::new));
    }

    /** A copy in which all angles turn the other way than stated. */
    public FunctionalModel reversed() {
        return new FunctionalModel(
                data, frame, Arrays.stream(senses).map(sense -> -sense).toArray(), corrections);
    }

    /** A copy in another frame. */
    public FunctionalModel in(Frame other) {
        return new FunctionalModel(data, other, senses, corrections);
    }

    public Frame frame() {
        return frame;
    }

    public NetworkData data() {
        return data;
    }

    /** Computes observations at these values. It serves one thread, and any number of observations. */
    public ComputedObservation at(Unknowns unknowns) {
        return at(unknowns, unknowns);
    }

    /** The same, with the points elsewhere. */
    public ComputedObservation at(Places places, Unknowns unknowns) {
        return new ComputedObservation(this, corrections, places, unknowns);
    }

    /** 1 if the observation's angles turn from +x towards +y, otherwise -1. */
    public double sense(int observation) {
        return senses[data.observations().survey(observation)];
    }

    /** The angle from north to +x, in the sense of the observation's angles. */
    public double northToX(int observation) {
        Axes axes = data.surveyOf(observation).axes();
        return (axes.isLeftHanded() ? 1 : -1) * sense(observation) * axes.azimuthOfX();
    }

    static ObservationEquation equationOf(Kind kind) {
        return Objects.requireNonNull(EQUATIONS.get(kind));
    }
}
