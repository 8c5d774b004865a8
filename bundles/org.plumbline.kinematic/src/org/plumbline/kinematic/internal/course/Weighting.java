package org.plumbline.kinematic.internal.course;

import java.util.List;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;

/** A design under the covariance of its series. */
sealed interface Weighting permits IndependentEpochs, CorrelatedEpochs {
    /** Adds the places to the lower triangle of the normal equations. */
    void accumulate(double[][] normals, double[] rightSide);

    /** The weighted sum of squares, in as many parts as are tested apart. */
    List<Drop> misfits(double[] solution, GeneralInverse cofactors);

    /** The most significant step from any place on, down to an earliest one, in one pass back through the series. */
    Fit.StepTest bestStep(int earliest, double[] solution, GeneralInverse cofactors);
}
