package org.plumbline.kinematic.internal.course;

import org.plumbline.linalg.DenseAlgebra;

/**
 * The unknowns of a fit: the amounts of the constant and the terms, each with a part for every axis, and then all others. Last come
 * the same amounts along a slanting direction, if the series has one.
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

    /** The index of the first amount along a slanting direction. */
    int firstSlanting() {
        return amounts() + shifts[0].length;
    }

    int size() {
        boolean slanting = series.colour()
                .filter(colour -> colour.channels().stream()
                        .anyMatch(channel -> channel.projection().slanting()))
                .isPresent();
        return firstSlanting() + (slanting ? shares[0].length : 0);
    }

    /** Observed less fitted. */
    double[] residual(int place, double[] solution) {
        double[] residual = series.places().get(place).value().clone();
        int amounts = amounts();
        for (int i = 0; i < amounts; i++) {
            residual[i % residual.length] -= shares[place][i / residual.length] * solution[i];
        }
        for (int i = amounts; i < firstSlanting(); i++) {
            DenseAlgebra.addMultiple(residual, -solution[i], shifts[place][i - amounts]);
        }
        return residual;
    }

    /** The constant and the terms, and then the other unknowns: what a unit of each adds to the places of a projection. */
    double[][] columns(Projection projection) {
        int[] places = projection.places();
        int terms = shares[0].length;
        double[][] columns = new double[terms + shifts[0].length][places.length];
        for (int i = 0; i < places.length; i++) {
            for (int k = 0; k < columns.length; k++) {
                columns[k][i] = k < terms
                        ? shares[places[i]][k]
                        : DenseAlgebra.dot(projection.direction(), shifts[places[i]][k - terms]);
            }
        }
        return columns;
    }

    /** For each of those columns, its amount as a function of the unknowns. */
    double[][] unknowns(Projection projection) {
        double[] direction = projection.direction();
        int terms = shares[0].length;
        double[][] unknowns = new double[terms + shifts[0].length][size()];
        for (int k = 0; k < unknowns.length; k++) {
            if (k >= terms) {
                unknowns[k][amounts() + k - terms] = 1;
            } else if (projection.slanting()) {
                unknowns[k][firstSlanting() + k] = 1;
            } else {
                System.arraycopy(direction, 0, unknowns[k], k * direction.length, direction.length);
            }
        }
        return unknowns;
    }

    /** Observed less fitted, along a projection of the series. */
    double[] residuals(Projection projection, double[] solution) {
        return less(
                projection.series().values(), columns(projection), DenseAlgebra.times(unknowns(projection), solution));
    }

    /** Some values less some columns, each times its amount. */
    static double[] less(double[] values, double[][] columns, double[] amounts) {
        double[] residuals = values.clone();
        for (int k = 0; k < columns.length; k++) {
            DenseAlgebra.addMultiple(residuals, -amounts[k], columns[k]);
        }
        return residuals;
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
