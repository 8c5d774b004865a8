package org.plumbline.kinematic.internal.course;

import java.util.List;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.linalg.DenseAlgebra;

/** Each place under its own weight, with all its axes together (D5, D6). */
final class IndependentEpochs implements Weighting {
    private final Design design;
    private final Series series;
    private final int axes;
    private final int amounts;

    IndependentEpochs(Design design) {
        this.design = design;
        series = design.series();
        axes = series.axes();
        amounts = design.amounts();
    }

    @Override
    public void accumulate(double[][] normals, double[] rightSide) {
        for (int place = 0; place < series.size(); place++) {
            accumulate(place, normals, rightSide);
        }
    }

    private void accumulate(int place, double[][] normals, double[] rightSide) {
        double[] value = series.places().get(place).value();
        double[] shares = design.shares()[place];
        double[] weighted = new double[axes];
        for (int i = 0; i < normals.length; i++) {
            weigh(place, i, weighted);
            double[] row = normals[i];
            for (int a = 0; a < axes; a++) {
                rightSide[i] += weighted[a] * value[a];
                for (int j = a, k = 0; j <= i && j < amounts; j += axes, k++) {
                    row[j] += weighted[a] * shares[k];
                }
                for (int j = amounts; j <= i; j++) {
                    row[j] += weighted[a] * design.shifts()[place][j - amounts][a];
                }
            }
        }
    }

    /** A place's weight times the shift that a unit of an unknown causes there. */
    private void weigh(int place, int unknown, double[] weighted) {
        double[][] weight = series.places().get(place).weight();
        for (int a = 0; a < axes; a++) {
            weighted[a] = unknown < amounts
                    ? weight[a][unknown % axes] * design.shares()[place][unknown / axes]
                    : DenseAlgebra.dot(weight[a], design.shifts()[place][unknown - amounts]);
        }
    }

    @Override
    public List<Drop> misfits(double[] solution, GeneralInverse cofactors) {
        double form = 0;
        int degrees = design.ties() - cofactors.rank();
        for (int e = 0; e < series.size(); e++) {
            form += series.places().get(e).form(design.residual(e, solution));
            degrees += series.places().get(e).rank();
        }
        return List.of(new Drop(Math.max(0, form + design.formOfTies(solution)), degrees));
    }

    @Override
    public Fit.StepTest bestStep(int earliest, double[] solution, GeneralInverse cofactors) {
        double[][] weight = new double[axes][axes];
        double[][] coupling = new double[axes][solution.length];
        double[] pull = new double[axes];
        double[] weighted = new double[axes];
        Fit.StepTest best = Fit.StepTest.none(series);
        for (int e = series.size() - 1; e >= earliest; e--) {
            Place place = series.places().get(e);
            DenseAlgebra.addMultiple(pull, 1, DenseAlgebra.times(place.weight(), design.residual(e, solution)));
            for (int i = 0; i < solution.length; i++) {
                weigh(e, i, weighted);
                for (int a = 0; a < axes; a++) {
                    coupling[a][i] += weighted[a];
                }
            }
            double[][] left = new double[axes][];
            for (int a = 0; a < axes; a++) {
                DenseAlgebra.addMultiple(weight[a], 1, place.weight()[a]);
                left[a] =
                        DenseAlgebra.difference(weight[a], DenseAlgebra.times(coupling, cofactors.times(coupling[a])));
            }
            GeneralInverse inverse = GeneralInverse.of(left, Place.NO_WEIGHT * GeneralInverse.largestDiagonal(weight));
            double[] size = inverse.times(pull);
            Drop drop = new Drop(Math.max(0, DenseAlgebra.dot(size, pull)), inverse.rank());
            if (drop.degrees() > 0 && (best.drop().degrees() == 0 || drop.outweighs(best.drop()))) {
                best = new Fit.StepTest(e, drop, size, left, 0);
            }
        }
        return best;
    }
}
