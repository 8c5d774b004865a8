package org.plumbline.kinematic.internal.course;

import org.plumbline.linalg.DenseAlgebra;

/**
 * The unknowns of a fit: the amounts of the constant and the terms, each with a part for every axis, and then all others.
 *
 * @param shares for each place, the constant and the terms
 * @param shifts for each place, how each unknown that is no amount would shift it
 */
record Design(Series series, double[][] shares, double[][][] shifts) {
    int amounts() {
        return shares[0].length * series.axes();
    }

    /** The errors of the stable points, which follow the amounts and have a unit weight of their own. */
    int ties() {
        return series.first().ties().length;
    }

    int size() {
        return amounts() + shifts[0].length;
    }

    /** Observed less fitted. */
    double[] residual(int place, double[] solution) {
        double[] residual = series.places().get(place).value().clone();
        int amounts = amounts();
        for (int i = 0; i < amounts; i++) {
            residual[i % residual.length] -= shares[place][i / residual.length] * solution[i];
        }
        for (int i = amounts; i < solution.length; i++) {
            DenseAlgebra.addMultiple(residual, -solution[i], shifts[place][i - amounts]);
        }
        return residual;
    }

    /** What the errors of the stable points add to the sum of squares. */
    double formOfTies(double[] solution) {
        double form = 0;
        for (int i = amounts(); i < amounts() + ties(); i++) {
            form += solution[i] * solution[i];
        }
        return form;
    }
}
