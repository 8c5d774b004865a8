package org.plumbline.network.internal.problem;

import org.plumbline.model.AdjustmentException;
import org.plumbline.network.equation.Correction;
import org.plumbline.network.equation.Prediction;
import org.plumbline.network.equation.Sight;
import org.plumbline.network.internal.NetworkMessages;

/** A plug-in's correction is called from deep within the iteration, where a fault in it would pass for ours. */
record GuardedCorrection(Correction correction) implements Correction {
    @Override
    public void aim(Sight sight) {
        try {
            correction.aim(sight);
        } catch (RuntimeException | LinkageError failure) {
            throw refusal(failure);
        }
    }

    @Override
    public void correct(Prediction prediction) {
        try {
            correction.correct(prediction);
        } catch (RuntimeException | LinkageError failure) {
            throw refusal(failure);
        }
    }

    private AdjustmentException refusal(Throwable failure) {
        if (failure instanceof AdjustmentException intended) {
            return intended;
        }
        AdjustmentException refusal =
                NetworkMessages.CORRECTION_FAILED.refusal(correction.getClass().getName(), failure);
        refusal.initCause(failure);
        return refusal;
    }
}
