package org.plumbline.network.internal.equation;

import org.plumbline.network.Kind;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;
import org.plumbline.network.equation.Sight;
import org.plumbline.network.internal.frame.Angles;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Computes one observation after another at given values of the unknowns. For each, the corrections aim the sight, the
 * frame measures its lines, the equation gives the value, and the corrections change that.
 */
public final class ComputedObservation implements Sight, Prediction {
    /** Receives the derivatives of one observation. Those that name the same unknown add up. */
    public interface Derivatives extends Frame.Derivatives {
        void byOrientation(int set, double partial);

        void byParameter(int index, double partial);
    }

    private final FunctionalModel model;
    private final ObservationStore observations;
    private final Frame frame;
    private final Correction[] corrections;
    private final Places places;
    private final Unknowns unknowns;

    private final Line toTarget = new Line();
    private final Line toBacksight = new Line();
    private final ParameterPartials byParameters = new ParameterPartials();
    private final ParameterPartials instrumentRaisers = new ParameterPartials();
    private final ParameterPartials targetRaisers = new ParameterPartials();
    private int observation;
    private Kind kind = Kind.DIRECTION;
    private boolean hasBacksight;
    private double value;

    /** NaN unless the observation has an orientation. */
    private double byOrientation;

    private int leanAxis = -1;

    ComputedObservation(FunctionalModel model, Correction[] corrections, Places places, Unknowns unknowns) {
        this.model = model;
        this.corrections = corrections;
        this.places = model.frame().prepared(places);
        this.unknowns = unknowns;
        observations = model.data().observations();
        frame = model.frame();
    }

    /** From now on it computes how far a plumb sight leans along x or y, for 0 or 1; or for -1, the observation itself. */
    public ComputedObservation leaning(int axis) {
        leanAxis = axis;
        return this;
    }

    int leanAxis() {
        return leanAxis;
    }

    /** What an observation would read. An angle may be off by whole turns. */
    public double computed(int index) {
        predict(index, false);
        return value;
    }

    /** A reading less what is computed; for an angle, within half a turn. */
    public double misclosure(int index, double reading) {
        double difference = reading - computed(index);
        return kind.isAngular() ? Angles.wrap(difference) : difference;
    }

    /** The length of the line of sight of an angle or a distance; for an angle with two, the shorter. */
    public double sightLength(int index) {
        return measure(index).sightLength(this);
    }

    /** Gives every derivative that an observation has, also where it is zero, so that the pattern never changes. */
    public void derive(int index, Derivatives derivatives) {
        predict(index, true);
        frame.derive(toTarget, places, derivatives);
        if (hasBacksight) {
            frame.derive(toBacksight, places, derivatives);
        }
        if (!Double.isNaN(byOrientation)) {
            derivatives.byOrientation(observations.set(index), byOrientation);
        }
        byParameters.passTo(derivatives, 1);
        if (!instrumentRaisers.isEmpty()) {
            instrumentRaisers.passTo(
                    derivatives,
                    frame.byInstrumentHeight(toTarget, places)
                            + (hasBacksight ? frame.byInstrumentHeight(toBacksight, places) : 0));
        }
        if (!targetRaisers.isEmpty()) {
            targetRaisers.passTo(derivatives, frame.byTargetHeight(toTarget, places));
        }
    }

    private void predict(int index, boolean withDerivatives) {
        ObservationEquation equation = measure(index);
        value = equation.value(this);
        if (withDerivatives) {
            equation.derive(this);
        }
        model.nuisanceCorrection().applyTo(this);
        for (Correction correction : corrections) {
            correction.correct(this);
        }
        if (equation.faceSign(observations.value(index)) < 0) {
            multiply(-1);
        }
    }

    private ObservationEquation measure(int index) {
        observation = index;
        kind = observations.kind(index);
        hasBacksight = observations.backsight(index) >= 0;
        ObservationEquation equation = leanAxis < 0 ? FunctionalModel.equationOf(kind) : new PlumbEquation(leanAxis);
        toTarget.reset(equation.view(), observations.from(index), observations.to(index));
        toBacksight.reset(equation.view(), observations.from(index), observations.backsight(index));
        if (kind.axis() >= 0) {
            toTarget.referTo(
                    model.gridOf(index), model.data().earth().frameChanges().of(index));
        }
        byOrientation = Double.NaN;
        byParameters.clear();
        instrumentRaisers.clear();
        targetRaisers.clear();
        for (Correction correction : corrections) {
            correction.aim(this);
        }
        frame.measure(toTarget, places);
        if (hasBacksight) {
            frame.measure(toBacksight, places);
        }
        return equation;
    }

    Line toTarget() {
        return toTarget;
    }

    Line toBacksight() {
        return toBacksight;
    }

    double sense() {
        return model.sense(observation);
    }

    double northToX() {
        return model.northToX(observation);
    }

    double orientation() {
        return unknowns.orientation(observations.set(observation));
    }

    void setOrientationDerivative(double partial) {
        byOrientation = partial;
    }

    @Override
    public int observation() {
        return observation;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public double parameter(int index) {
        return unknowns.parameter(index);
    }

    @Override
    public void raiseInstrument(double height) {
        toTarget.raise(height, 0);
        toBacksight.raise(height, 0);
    }

    @Override
    public void raiseTarget(double height) {
        toTarget.raise(0, height);
    }

    @Override
    public void raiseInstrumentByParameter(int index) {
        raiseInstrument(parameter(index));
        instrumentRaisers.add(index, 1);
    }

    @Override
    public void raiseTargetByParameter(int index) {
        raiseTarget(parameter(index));
        targetRaisers.add(index, 1);
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double line(int axis) {
        return toTarget.part(axis);
    }

    @Override
    public void multiply(double factor) {
        value *= factor;
        byOrientation *= factor;
        toTarget.multiplyPartials(factor);
        toBacksight.multiplyPartials(factor);
        byParameters.multiply(factor);
    }

    @Override
    public void add(double amount) {
        value += amount;
    }

    @Override
    public void addDerivative(int index, double partial) {
        byParameters.add(index, partial);
    }

    @Override
    public void addLineDerivative(int axis, double partial) {
        toTarget.addPartial(axis, partial);
    }
}
