package org.plumbline.robust;

/**
 * A scheme of robust weights. To add one, offer it as a service: it then appears among the choices of
 * {@code robust.scheme}.
 */
public interface Loss {
    /** What a loss judges an observation by. Each is divided by the scale in use. */
    enum Statistic {
        /** The residual over the observation's standard deviation. */
        RESIDUAL,
        /** The residual over its own standard deviation in the first adjustment. */
        STANDARDISED_RESIDUAL,
        /** The outlier estimate over the observation's standard deviation, times the mean redundancy (B4). */
        OUTLIER,
        /** The outlier estimate over its own standard deviation (B6). */
        STANDARDISED_OUTLIER
    }

    /** The name by which users choose it. */
    String id();

    /** The weight factor for a statistic, above 0 and at most 1. Rejection beyond {@code limit} is the loop's job. */
    double factor(double statistic, double knee, double limit);

    /** What it judges by. */
    default Statistic statistic() {
        return Statistic.STANDARDISED_OUTLIER;
    }

    /** Its default first constant, k0. */
    double knee();

    /** Its default limit of rejection, k1; infinite if it never rejects. */
    default double limit() {
        return Double.POSITIVE_INFINITY;
    }
}
