package org.plumbline.network.internal.equation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Projection;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.TangentPlane;
import org.plumbline.network.internal.nuisance.Nuisances;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** How a network's observations depend on its unknowns: an equation for each kind, in a frame, with corrections. */
public final class FunctionalModel {
    private static final Map<Kind, ObservationEquation> EQUATIONS = Arrays.stream(Kind.values())
            .collect(Collectors.toMap(
                    kind -> kind, ObservationEquation::of, (first, second) -> first, () -> new EnumMap<>(Kind.class)));

    private final NetworkData data;
    private final Frame frame;
    private final double[] senses;
    private final NuisanceCorrection nuisances;
    private final Correction[] corrections;

    private FunctionalModel(
            NetworkData data, Frame frame, double[] senses, NuisanceCorrection nuisances, Correction... corrections) {
        this.nuisances = nuisances;
        this.data = data;
        this.frame = frame;
        this.senses = senses;
        this.corrections = corrections;
    }

    /** The model of a network as it is stated, with the heights of instruments and targets, and no nuisance estimated. */
    public static FunctionalModel of(NetworkData data) {
        return new FunctionalModel(
                data,
                data.frame(),
                data.surveys().stream()
                        .mapToDouble(survey -> survey.axes().isLeftHanded() == survey.isClockwise() ? 1 : -1)
                        .toArray(),
                NuisanceCorrection.of(Nuisances.stated(data), data),
                new InstrumentHeights(data.observations()));
    }

    /** A copy with a further correction, which acts last. */
    public FunctionalModel with(Correction correction) {
        return new FunctionalModel(
                data,
                frame,
                senses,
                nuisances,
                Stream.concat(Arrays.stream(corrections), Stream.of(correction)).toArray(Correction[]::new));
    }

    /** A copy in which all angles turn the other way than stated. */
    public FunctionalModel reversed() {
        return new FunctionalModel(
                data, frame, Arrays.stream(senses).map(sense -> -sense).toArray(), nuisances, corrections);
    }

    /** A copy with other nuisances. */
    public FunctionalModel with(Nuisances others) {
        return new FunctionalModel(data, frame, senses, NuisanceCorrection.of(others, data), corrections);
    }

    /** A copy in the plane that touches its curved Earth at a place. */
    public FunctionalModel inTangentPlane(double[] origin) {
        return new FunctionalModel(
                data, new TangentPlane(frame, origin), senses, nuisances.inTangentPlane(), corrections);
    }

    /** A model of the same points on a flat Earth, with the same sense of angles and other observations. */
    public FunctionalModel flattened(ObservationStore reduced) {
        FunctionalModel flat = of(data.flattened(reduced));
        return new FunctionalModel(flat.data, flat.frame, senses, flat.nuisances, flat.corrections);
    }

    public Nuisances nuisances() {
        return nuisances.nuisances();
    }

    NuisanceCorrection nuisanceCorrection() {
        return nuisances;
    }

    /** The grid in which an observed x or y is stated; null for local coordinates, and for any other kind. */
    @Nullable
    Projection gridOf(int observation) {
        Kind kind = data.observations().kind(observation);
        return kind == Kind.X || kind == Kind.Y
                ? data.surveyOf(observation).crs().flatMap(Crs::projection).orElse(null)
                : null;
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
