package org.plumbline.model.estimator;

/** The steps of a run in which an estimator can take part, in their order. The middle three repeat until all are content. */
public enum Phase {
    /** Adds parameters or constraints, in {@link Analysis#correct}, {@link Analysis#extend} and {@link Analysis#prepare}. */
    EXTEND,
    /** Proposes weight factors for single observations, in {@link Analysis#revise}. */
    REWEIGHT_OBSERVATIONS,
    /** Proposes the components of the covariance matrix, in {@link Analysis#revise}. */
    REWEIGHT_COMPONENTS,
    /** Holds parameters that have proved needless, in {@link Analysis#revise}, once the weights have settled. */
    RESTRICT,
    /** Reads the final solution, in {@link Analysis#assess}. */
    ASSESS
}
