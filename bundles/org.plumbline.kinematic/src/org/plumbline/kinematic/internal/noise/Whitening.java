package org.plumbline.kinematic.internal.noise;

/** The filter of a series under one model. With C the series' covariance, two whitened columns a and b have the product a' C⁻¹ b. */
public final class Whitening {
    final NoiseFilter filter;

    /** By epoch and state. */
    private final double[] gains;

    /** By epoch: one over the standard deviation of its innovation. */
    private final double[] weights;

    private final double logDeterminant;

    Whitening(NoiseFilter filter, double[] gains, double[] weights, double logDeterminant) {
        this.filter = filter;
        this.gains = gains;
        this.weights = weights;
        this.logDeterminant = logDeterminant;
    }

    /** That of C. */
    public double logDeterminant() {
        return logDeterminant;
    }

    /** What the earlier epochs do not predict of each value of a column, over its standard deviation. */
    public double[] whiten(double[] column) {
        double[] whitened = new double[column.length];
        double[] state = new double[filter.states];
        double predicted = 0;
        int first = 0;
        while (first < column.length && column[first] == 0) {
            first++;
        }
        for (int e = first; e < column.length; e++) {
            double innovation = column[e] - predicted;
            whitened[e] = innovation * weights[e];
            predicted = advance(e, innovation, state);
        }
        return whitened;
    }

    /** Takes the states on to the next epoch, and returns their sum. */
    private double advance(int epoch, double innovation, double[] state) {
        double[] gain = gains;
        double[] decay = filter.decays;
        int now = epoch * state.length;
        int next = now + state.length;
        double sum = 0;
        for (int i = 0; i < state.length; i++) {
            double value = (state[i] + gain[now + i] * innovation) * decay[next + i];
            state[i] = value;
            sum += value;
        }
        return sum;
    }

    /** For a step s from each epoch on, down to an earliest one, s' C⁻¹ a from the whitened a (N7). A step is a leap of the walk's state. */
    public double[] timesSteps(double[] whitened, int earliest) {
        int states = filter.states;
        double[] products = new double[whitened.length];
        double[] later = new double[states];
        for (int e = whitened.length - 1; e >= earliest; e--) {
            double own = whitened[e] * weights[e];
            for (int i = 0; i < states; i++) {
                own -= gains[e * states + i] * later[i];
            }
            products[e] = later[states - 1] + own;
            for (int i = 0; i < states; i++) {
                later[i] = (later[i] + own) * filter.decays[e * states + i];
            }
        }
        return products;
    }

    /** For the same steps, s' C⁻¹ s. */
    public double[] stepWeights(int earliest) {
        int states = filter.states;
        double[] found = new double[weights.length];
        double[] later = new double[states * states];
        double[] pulls = new double[states];
        for (int e = weights.length - 1; e >= earliest; e--) {
            int first = e * states;
            double own = weights[e] * weights[e];
            for (int i = 0; i < states; i++) {
                double pull = 0;
                for (int j = 0; j < states; j++) {
                    pull += later[i * states + j] * gains[first + j];
                }
                pulls[i] = pull;
                own += gains[first + i] * pull;
            }
            found[e] = later[later.length - 1] + own - 2 * pulls[states - 1];
            for (int i = 0; i < states; i++) {
                for (int j = 0; j <= i; j++) {
                    double entry = (later[i * states + j] + own - pulls[i] - pulls[j])
                            * (filter.decays[first + i] * filter.decays[first + j]);
                    later[i * states + j] = entry;
                    later[j * states + i] = entry;
                }
            }
        }
        return found;
    }
}
