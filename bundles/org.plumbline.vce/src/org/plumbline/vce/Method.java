package org.plumbline.vce;

/** The ways to estimate components. */
public enum Method {
    /** Restricted maximum likelihood, which is iterated Helmert (V2); a large model gets there by average information. */
    REML,
    /** The same estimate, always by average information (V12). */
    AVERAGE_INFORMATION,
    /** One unbiased step of least-squares estimation with the prior weights: Helmert, MINQUE (V1). */
    ONE_STEP,
    /** Foerstner's rule, for variances only (V6). */
    SIMPLIFIED,
    /** The adjustment-factor estimator (V9), which depends on how the equations are written. */
    FACTOR,
    /** One step with unit weights, MINQUE(0) (V10), which depends on the units. */
    ANALYTIC
}
