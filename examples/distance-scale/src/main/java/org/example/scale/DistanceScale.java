package org.example.scale;

import org.plumbline.network.Kind;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;

/**
 * A distance reads longer than it is, by a share that is the same for all.
 *
 * @param parameter the index of that share, which is positive if the readings are too long
 */
record DistanceScale(int parameter) implements Correction {
    @Override
    public void correct(Prediction prediction) {
        if (prediction.kind() == Kind.DISTANCE || prediction.kind() == Kind.SLOPE_DISTANCE) {
            double length = prediction.value();
            prediction.multiply(1 + prediction.parameter(parameter));
            prediction.addDerivative(parameter, length);
        }
    }
}
