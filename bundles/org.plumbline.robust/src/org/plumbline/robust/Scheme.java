package org.plumbline.robust;

import java.util.Locale;

/** The built-in losses. */
public enum Scheme implements Loss {
    /** Three zones on the standardised outlier estimate (B6): the best at locating errors. */
    STANDARDISED(Statistic.STANDARDISED_OUTLIER, 2.5, 3.3),
    /** Three zones on the outlier estimate, as published (B4). */
    OUTLIER(Statistic.OUTLIER, 1.5, 2.5),
    /** Huber's (B7). */
    HUBER(Statistic.RESIDUAL, 1.5, Double.POSITIVE_INFINITY),
    /** Tukey's biweight (B8). */
    TUKEY(Statistic.RESIDUAL, 4.685, Double.POSITIVE_INFINITY),
    /** The Danish method (B9). */
    DANISH(Statistic.RESIDUAL, 2, Double.POSITIVE_INFINITY),
    /** IGG I (B10). */
    IGG1(Statistic.RESIDUAL, 1.5, 2.5),
    /** IGG III (B10). */
    IGG3(Statistic.STANDARDISED_OUTLIER, 2, 4.5),
    /** Bounded influence (B11): the best coordinates under several moderate errors. */
    BOUNDED(Statistic.STANDARDISED_RESIDUAL, 1.5, Double.POSITIVE_INFINITY),
    /** Rejection alone, by studentised residuals (B12). It always uses the posterior scale, and its limit is that of a normal variable. */
    STUDENTISED(Statistic.STANDARDISED_OUTLIER, 3.2905, 3.2905);

    /** A factor never falls below this, which keeps the rank. */
    private static final double FLOOR = 1e-4;

    private final Statistic statistic;
    private final double knee;
    private final double limit;

    Scheme(Statistic statistic, double knee, double limit) {
        this.statistic = statistic;
        this.knee = knee;
        this.limit = limit;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Statistic statistic() {
        return statistic;
    }

    @Override
    public double knee() {
        return knee;
    }

    @Override
    public double limit() {
        return limit;
    }

    @Override
    public double factor(double size, double first, double last) {
        double huber = first / Math.max(size, first);
        return switch (this) {
            case TUKEY -> Math.max(FLOOR, Math.pow(Math.max(0, 1 - Math.pow(size / first, 2)), 2));
            case DANISH -> Math.max(FLOOR, Math.exp(1 - 1 / (huber * huber)));
            case IGG3 -> Math.max(FLOOR, huber * Math.pow(Math.max(0, Math.min(1, (last - size) / (last - first))), 2));
            case STUDENTISED -> 1;
            default -> huber;
        };
    }
}
