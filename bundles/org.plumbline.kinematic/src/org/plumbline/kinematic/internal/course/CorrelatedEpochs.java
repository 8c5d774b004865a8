package org.plumbline.kinematic.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.noise.Whitening;
import org.plumbline.linalg.DenseAlgebra;

/** Each direction alone, with its values and the design's columns run through the filter of its noise (N2, N7). */
final class CorrelatedEpochs implements Weighting {
    /** A step that the other terms leave less than this share of its weight is one of them already. */
    private static final double TAKEN = 1e-6;

    /** A step that is just significant in one direction is dated to about so many epochs, and the other directions help within those. */
    private static final int NEAR = 5;

    private final Design design;
    private final List<Whitened> channels;

    /**
     * @param columns whitened: the constant, the terms, and the other unknowns
     * @param unknowns for each column, its amount as a function of the unknowns
     * @param normals the columns' products
     */
    private record Whitened(
            Colour.Channel channel, double[][] columns, double[] values, double[][] unknowns, double[][] normals) {
        double[] residuals(double[] solution) {
            return Design.less(values, columns, DenseAlgebra.times(unknowns, solution));
        }

        /** Those of the columns' amounts. */
        double[][] cofactors(GeneralInverse all) {
            return DenseAlgebra.timesTransposed(DenseAlgebra.timesTransposed(unknowns, all.matrix()), unknowns);
        }
    }

    /** For a step from each place of the series on: the weighted residuals' pull on it, and its weight; zero beyond the last that is seen. */
    private record Steps(double[] pulls, double[] weights) {
        double drop(int place) {
            return weights[place] > 0 ? pulls[place] * pulls[place] / weights[place] : 0;
        }
    }

    CorrelatedEpochs(Design design, Colour colour) {
        this.design = design;
        channels = colour.channels().stream().map(this::whitened).toList();
    }

    private Whitened whitened(Colour.Channel channel) {
        double[][] columns = design.columns(channel.projection());
        Arrays.setAll(columns, k -> channel.whitening().whiten(columns[k]));
        return new Whitened(
                channel,
                columns,
                channel.whitening().whiten(channel.projection().series().values()),
                design.unknowns(channel.projection()),
                DenseAlgebra.timesTransposed(columns, columns));
    }

    @Override
    public void accumulate(double[][] normals, double[] rightSide) {
        for (Whitened one : channels) {
            for (int k = 0; k < one.columns.length; k++) {
                DenseAlgebra.addMultiple(rightSide, DenseAlgebra.dot(one.columns[k], one.values), one.unknowns[k]);
                double[] row = new double[rightSide.length];
                for (int j = 0; j < one.columns.length; j++) {
                    DenseAlgebra.addMultiple(row, one.normals[k][j], one.unknowns[j]);
                }
                for (int i = 0; i < row.length; i++) {
                    DenseAlgebra.addMultiple(normals[i], one.unknowns[k][i], row);
                }
            }
        }
    }

    @Override
    public List<Drop> misfits(double[] solution, GeneralInverse cofactors) {
        int terms = design.shares()[0].length;
        return channels.stream()
                .map(one -> {
                    double[] residuals = one.residuals(solution);
                    double[][] own = one.cofactors(cofactors);
                    double used = IntStream.range(0, own.length)
                            .filter(k -> k < terms || k >= terms + design.ties())
                            .mapToDouble(k -> DenseAlgebra.dot(own[k], one.normals[k]))
                            .sum();
                    return new Drop(
                            DenseAlgebra.dot(residuals, residuals) + design.formOfTies(solution) / channels.size(),
                            residuals.length - (int) Math.round(used));
                })
                .toList();
    }

    /** All directions together date the step, and the one in which it is largest tests it. */
    @Override
    public Fit.StepTest bestStep(int earliest, double[] solution, GeneralInverse cofactors) {
        List<Steps> steps = channels.stream()
                .map(one -> steps(one, earliest, solution, cofactors))
                .toList();
        double[] largest = new double[design.series().size()];
        double[] sums = new double[largest.length];
        Arrays.fill(largest, Double.NaN);
        for (Steps one : steps) {
            for (int e = earliest; e < largest.length; e++) {
                largest[e] = one.weights[e] > 0 && !(largest[e] > one.drop(e)) ? one.drop(e) : largest[e];
                sums[e] += one.drop(e);
            }
        }
        int near = DenseAlgebra.indexOfLargest(largest.length, e -> largest[e]);
        if (near < 0) {
            return Fit.StepTest.none(design.series());
        }
        int best = near;
        for (int e = Math.max(earliest, near - NEAR); e < Math.min(sums.length, near + NEAR + 1); e++) {
            best = sums[e] >= sums[best] ? e : best;
        }
        return test(steps, best, largest[near]);
    }

    private Fit.StepTest test(List<Steps> steps, int place, double drop) {
        int axes = design.series().axes();
        double[] size = new double[axes];
        double[][] weight = new double[axes][axes];
        int seen = 0;
        for (int k = 0; k < steps.size(); k++) {
            double own = steps.get(k).weights[place];
            double[] direction = channels.get(k).channel.projection().direction();
            if (own > 0 && !channels.get(k).channel.projection().slanting()) {
                seen++;
                DenseAlgebra.addMultiple(size, steps.get(k).pulls[place] / own, direction);
                for (int a = 0; a < axes; a++) {
                    DenseAlgebra.addMultiple(weight[a], own * direction[a], direction);
                }
            }
        }
        return new Fit.StepTest(place, new Drop(drop, 1), size, weight, seen);
    }

    private Steps steps(Whitened one, int earliest, double[] solution, GeneralInverse all) {
        int[] places = one.channel.projection().places();
        int found = Arrays.binarySearch(places, earliest);
        int first = Math.max(1, found >= 0 ? found : -found - 1);
        Whitening whitening = one.channel.whitening();
        double[] pulls = whitening.timesSteps(one.residuals(solution), first);
        double[] whole = whitening.stepWeights(first);
        double[][] couplings = Arrays.stream(one.columns)
                .map(column -> whitening.timesSteps(column, first))
                .toArray(double[][]::new);
        double[][] cofactors = one.cofactors(all);
        Steps steps = new Steps(
                new double[design.series().size()], new double[design.series().size()]);
        for (int i = first; i < places.length; i++) {
            double weight = whole[i];
            for (int k = 0; k < couplings.length; k++) {
                double sum = cofactors[k][k] * couplings[k][i];
                for (int j = 0; j < k; j++) {
                    sum += 2 * cofactors[k][j] * couplings[j][i];
                }
                weight -= sum * couplings[k][i];
            }
            // A step from a place that this direction does not see looks like one from the next that it does.
            Arrays.fill(steps.pulls, places[i - 1] + 1, places[i] + 1, pulls[i]);
            Arrays.fill(steps.weights, places[i - 1] + 1, places[i] + 1, weight > TAKEN * whole[i] ? weight : 0);
        }
        return steps;
    }
}
