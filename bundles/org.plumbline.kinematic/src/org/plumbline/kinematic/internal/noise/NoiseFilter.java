package org.plumbline.kinematic.internal.noise;

/**
 * The Kalman filter of one series (N2), which stands for its covariance and never forms it. It has a state for each process of the flicker
 * noise, and a last one for the walk. An epoch observes their sum.
 */
public final class NoiseFilter {
    /** A product of variances is turned into its logarithm before it leaves this range, which spares one at each epoch. */
    private static final double SAFE_PRODUCT = 1e100;

    final AxisSeries series;
    final int states;

    /** By epoch and state: the share of the state that outlasts the gap before the epoch. A row of zeros follows the last. */
    final double[] decays;

    /** For the models that have the gap and the span of this one. */
    public NoiseFilter(AxisSeries series, NoiseModel model) {
        this.series = series;
        double[] lasting = model.correlationTimes();
        states = lasting.length + 1;
        decays = new double[(series.size() + 1) * states];
        double[] times = series.times();
        for (int e = 1; e < times.length; e++) {
            for (int i = 0; i < lasting.length; i++) {
                decays[e * states + i] = Math.exp((times[e - 1] - times[e]) / lasting[i]);
            }
            decays[e * states + lasting.length] = 1;
        }
    }

    public Whitening under(NoiseModel model) {
        double[] times = series.times();
        double[] variances = series.variances();
        double[] gains = new double[times.length * states];
        double[] weights = new double[times.length];
        double[] covariance = new double[states * (states + 1) / 2];
        double[] roots = new double[states];
        double[] sums = new double[states];
        double flicker = model.flicker() * NoiseModel.SHARE;
        double logDeterminant = 0;
        double product = 1;
        for (int e = 0; e < times.length; e++) {
            double walk = e == 0 ? 0 : model.walk() * (times[e] - times[e - 1]);
            double variance = model.white() * variances[e] + predict(e, flicker, walk, covariance, roots, sums);
            weights[e] = 1 / Math.sqrt(variance);
            observe(e, weights[e], sums, roots, gains);
            product *= variance;
            if (product > SAFE_PRODUCT || product < 1 / SAFE_PRODUCT) {
                logDeterminant += Math.log(product);
                product = 1;
            }
        }
        return new Whitening(this, gains, weights, logDeterminant + Math.log(product));
    }

    /**
     * Takes the states' covariance, a lower triangle by rows, from before one epoch to before the next. Returns the variance of their sum.
     *
     * @param roots of what the earlier epoch has taken from it
     * @param sums gets the covariance of each state with their sum
     */
    private double predict(int epoch, double flicker, double walk, double[] covariance, double[] roots, double[] sums) {
        double[] decay = decays;
        int first = epoch * states;
        double total = 0;
        for (int i = 0, at = 0; i < sums.length; i++) {
            double own = decay[first + i];
            double root = roots[i];
            double row = 0;
            for (int j = 0; j < i; j++, at++) {
                double entry = (covariance[at] - root * roots[j]) * (own * decay[first + j]);
                covariance[at] = entry;
                sums[j] += entry;
                row += entry;
            }
            double diagonal = (covariance[at] - root * root) * (own * own)
                    + (i + 1 < sums.length ? flicker * (1 - own * own) : walk);
            covariance[at++] = diagonal;
            sums[i] = row + diagonal;
            total += 2 * row + diagonal;
        }
        return total;
    }

    private static void observe(int epoch, double weight, double[] sums, double[] roots, double[] gains) {
        int first = epoch * sums.length;
        for (int i = 0; i < sums.length; i++) {
            double root = sums[i] * weight;
            roots[i] = root;
            gains[first + i] = root * weight;
        }
    }

    /** The variance that flicker and walk give a sum over the epochs from one on, each times a factor. The factors must add up to zero. */
    double varianceOfContrast(NoiseModel model, int from, double[] factors, int count) {
        double[] earlier = new double[states];
        double flicker = 0;
        double walk = 0;
        for (int k = 0, e = from; k < count; k++, e++) {
            for (int i = 0; i + 1 < states; i++) {
                double left = earlier[i] * decays[e * states + i];
                flicker += factors[k] * (factors[k] + 2 * left);
                earlier[i] = left + factors[k];
            }
            double before = earlier[states - 1];
            walk += k == 0 ? 0 : before * before * (series.times()[e] - series.times()[e - 1]);
            earlier[states - 1] += factors[k];
        }
        return model.flicker() * NoiseModel.SHARE * flicker + model.walk() * walk;
    }
}
