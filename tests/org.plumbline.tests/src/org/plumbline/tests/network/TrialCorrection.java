package org.plumbline.tests.network;

import java.util.Locale;
import java.util.function.Consumer;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Quantity;
import org.plumbline.network.Kind;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;
import org.plumbline.network.equation.Sight;

/** One correction of each form that the seam offers. Each acts on every kind of observation that it can. */
enum TrialCorrection {
    /** Multiplies the value. */
    SCALE {
        @Override
        Correction on(int parameter) {
            return after(prediction -> {
                double value = prediction.value();
                prediction.multiply(1 + prediction.parameter(parameter));
                prediction.addDerivative(parameter, value);
            });
        }
    },
    /** Adds to it. */
    CONSTANT {
        @Override
        Correction on(int parameter) {
            return after(prediction -> {
                prediction.add(prediction.parameter(parameter));
                prediction.addDerivative(parameter, 1);
            });
        }
    },
    /** Depends on the line: a zenith angle shrinks by k d / 2R. */
    REFRACTION {
        @Override
        Correction on(int parameter) {
            return after(prediction -> {
                if (prediction.kind() == Kind.ZENITH_ANGLE) {
                    double level = Math.hypot(prediction.line(0), prediction.line(1));
                    double perMetre = -prediction.parameter(parameter) / (2 * RADIUS);
                    prediction.add(perMetre * level);
                    prediction.addDerivative(parameter, -level / (2 * RADIUS));
                    prediction.addLineDerivative(0, perMetre * prediction.line(0) / level);
                    prediction.addLineDerivative(1, perMetre * prediction.line(1) / level);
                }
            });
        }
    },
    /** Makes a value depend on a part of the line that its equation does not use, as a vector's turn does. */
    TURN {
        @Override
        Correction on(int parameter) {
            return after(prediction -> {
                if (prediction.kind().axis() >= 0) {
                    int other = (prediction.kind().axis() + 1) % 3;
                    prediction.add(prediction.parameter(parameter) * prediction.line(other));
                    prediction.addDerivative(parameter, prediction.line(other));
                    prediction.addLineDerivative(other, prediction.parameter(parameter));
                }
            });
        }
    },
    /** Moves the start of the line. */
    INSTRUMENT_HEIGHT {
        @Override
        Correction on(int parameter) {
            return before(sight -> sight.raiseInstrumentByParameter(parameter));
        }
    },
    /** Moves its end. */
    TARGET_HEIGHT {
        @Override
        Correction on(int parameter) {
            return before(sight -> sight.raiseTargetByParameter(parameter));
        }
    };

    /** Of an Earth so small that its curvature shows within 100 m. */
    static final double RADIUS = 2000;

    abstract Correction on(int parameter);

    Problem addTo(Problem problem) {
        return Correction.addTo(
                problem,
                (network, parameters) -> on(parameters
                        .add("", name().toLowerCase(Locale.ROOT), Quantity.NUMBER)
                        .index(0)));
    }

    static Correction after(Consumer<Prediction> change) {
        return new Correction() {
            @Override
            public void correct(Prediction prediction) {
                change.accept(prediction);
            }
        };
    }

    static Correction before(Consumer<Sight> change) {
        return new Correction() {
            @Override
            public void aim(Sight sight) {
                change.accept(sight);
            }
        };
    }
}
