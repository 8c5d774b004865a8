package org.plumbline.kinematic.internal.epoch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.trajectory.MovingProblem;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;

/**
 * Every epoch by itself, tied to the stable points' common positions by pseudo-observations (D11). Their variance is the centring's
 * (D4), and without that a millionth of the point's own. No two epochs share an unknown, so the work is linear in their number.
 */
final class TiedEpochs {
    /** A held point keeps this share of its variance: too little to move the others, and enough to be read back out. */
    private static final double SOFTNESS = 1e-6;

    /** In metres. It stands in for the deviation of a point that has lost all its observations in an epoch. */
    private static final double NOMINAL_DEVIATION = 1e-3;

    final Visits visits;
    final Layout layout;

    /** The visits that have pseudo-observations, ascending. */
    final int[] tied;

    /** The first pseudo-observation among the model's observations. */
    final int firstTie;

    /** For each tied visit, its first pseudo-observation among those; and then their number. */
    private final int[] firstRow;

    /** For each pseudo-observation, its parameter, its variance without centring, and whether centring acts on it. */
    private final int[] parameters;

    private final double[] softness;
    private final BitSet centred = new BitSet();
    private final Model untied;
    private final Model model;

    /**
     * @param shots those that will be taken from it
     * @param origin where to linearise
     * @param stable gives the common positions
     * @param common the parameters that several epochs share, such as a prism's constant, which keep their values
     */
    TiedEpochs(Visits visits, Subset subset, Ties ties, Places origin, Places stable, BitSet common, SideShots shots) {
        this.visits = visits;
        layout = Layout.allFree(visits, subset);
        MovingProblem problem = layout.problem().anchored();
        double[] values = layout.valuesAt(origin);
        common.stream().forEach(parameter -> values[parameter] = stable.still()[parameter]);
        Model linear = problem.modelAt(values).withStart(values);
        BitSet held = linear.held();
        held.or(common);
        untied = linear.withHeld(held);
        firstTie = untied.observationCount();
        tied = ties.visits().stream().filter(subset.visits()::get).toArray();
        parameters = Arrays.stream(tied)
                .flatMap(visit -> Arrays.stream(layout.parametersOf(visit)))
                .toArray();
        firstRow = new int[tied.length + 1];
        softness = new double[parameters.length];
        soften();
        Model whole = withTies(
                stable,
                shots.sources().stream()
                        .map(source -> Arrays.stream(source.parameters())
                                .map(parameter -> parameterAt(parameter, source.time()))
                                .toArray())
                        .toList());
        model = whole.withHeld(layout.heldWithoutDefect(whole));
    }

    private void soften() {
        double[] information = new double[untied.parameterCount()];
        untied.design()
                .forEach((row, column, partial) -> information[column] += untied.weightFactor(row)
                        * partial
                        * partial
                        / untied.covariance().get(row, row));
        for (int k = 0; k < tied.length; k++) {
            int mover = visits.moverOf(tied[k]);
            firstRow[k + 1] = firstRow[k] + visits.mover(mover).axes().length;
            double most = 0;
            for (int row = firstRow[k]; row < firstRow[k + 1]; row++) {
                most = Math.max(most, information[parameters[row]]);
                centred.set(row, visits.isCentred(mover, row - firstRow[k]));
            }
            Arrays.fill(
                    softness,
                    firstRow[k],
                    firstRow[k + 1],
                    SOFTNESS * (most > 0 ? 1 / most : NOMINAL_DEVIATION * NOMINAL_DEVIATION));
        }
    }

    /** What stands for a parameter of the motionless problem at a time. */
    int parameterAt(int parameter, double time) {
        int mover = visits.ownerOf(parameter);
        return mover < 0 ? parameter : layout.trajectory(mover).position(visits.coordinateOf(parameter), time);
    }

    /** Each link becomes an equation that is removed. It brings its covariances into the selected inverse. */
    private Model withTies(Places stable, List<int[]> links) {
        double[] origin = untied.origin();
        int count = parameters.length + links.size();
        SparseMatrix.Builder design = SparseMatrix.builder(count, origin.length);
        double[] misclosures = new double[count];
        for (int k = 0; k < tied.length; k++) {
            for (int row = firstRow[k]; row < firstRow[k + 1]; row++) {
                for (int other = firstRow[k]; other < firstRow[k + 1]; other++) {
                    design.add(row, parameters[other], other == row ? 1 : 0);
                }
                misclosures[row] =
                        stable.coordinates()[visits.firstValue(tied[k]) + row - firstRow[k]] - origin[parameters[row]];
            }
        }
        for (int k = 0; k < links.size(); k++) {
            for (int parameter : links.get(k)) {
                design.add(parameters.length + k, parameter, 0);
            }
        }
        double[] variances = Arrays.copyOf(softness, count);
        Arrays.fill(variances, parameters.length, count, 1);
        return untied.withObservations(design.build(), misclosures, variances)
                .without(IntStream.range(firstTie + parameters.length, firstTie + count)
                        .toArray());
    }

    /** The solution under a variance of centring, at the scale of the observations' stated or estimated variances. */
    Solution solve(double centring) {
        if (centring == 0) {
            return model.solve();
        }
        double[] factors = model.weightFactors();
        centred.stream().forEach(row -> factors[firstTie + row] = softness[row] / variance(row, centring));
        return model.withWeightFactors(factors).solve();
    }

    /** That of a pseudo-observation. */
    double variance(int row, double centring) {
        return softness[row] + (centred.get(row) ? centring : 0);
    }

    /** The variance that a tied coordinate would have in its epoch if all others were known. */
    double ownVariance(int row) {
        return softness[row] / SOFTNESS;
    }

    /** The median of those on which centring acts, or NaN. */
    double typicalVariance() {
        double[] sorted =
                centred.stream().mapToDouble(this::ownVariance).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** A visit's first pseudo-observation, or -1. */
    int firstRowOf(int visit) {
        int index = Arrays.binarySearch(tied, visit);
        return index < 0 ? -1 : firstRow[index];
    }

    /** Any parameter that is not held, if there is one. */
    int firstUnknown() {
        return Math.min(model.held().nextClearBit(0), model.parameterCount() - 1);
    }

    /** Whether some parameter had to be held, because an epoch does not determine it. */
    boolean hasDefect() {
        return !model.held().equals(untied.held());
    }

    /** Random changes of the parameters that no epoch notices. */
    List<double[]> freeMotions(int count) {
        return hasDefect() ? model.withHeld(untied.held()).freeMotions(count) : List.of();
    }

    /** A vector over all observations, from one over the pseudo-observations. */
    double[] onTies(double[] values) {
        double[] all = new double[model.observationCount()];
        System.arraycopy(values, 0, all, firstTie, values.length);
        return all;
    }

    /** The reverse. */
    double[] ofTies(double[] all) {
        return Arrays.copyOfRange(all, firstTie, firstTie + parameters.length);
    }
}
