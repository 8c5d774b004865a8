package org.plumbline.kinematic.internal.epoch;

import java.util.function.IntToDoubleFunction;

/**
 * Where everything was at each epoch. It carries values from one adjustment to the next, whose parameters differ.
 *
 * @param still the parameters of the motionless problem, of which those that are no coordinates count
 * @param coordinates those of all visits
 */
public record Places(double[] still, double[] coordinates) {
    static Places atStart(Visits visits) {
        double[] start = visits.still.model().origin();
        double[] coordinates = new double[visits.valueCount()];
        for (int visit = 0; visit < visits.count(); visit++) {
            int[] positions = visits.mover(visits.moverOf(visit)).positions();
            for (int k = 0; k < positions.length; k++) {
                coordinates[visits.firstValue(visit) + k] = start[positions[k]];
            }
        }
        return new Places(start, coordinates);
    }

    /** The parameters of the motionless problem, with each point where it was at an epoch that measured it. */
    IntToDoubleFunction at(Visits visits, int epoch) {
        return parameter -> {
            int mover = visits.ownerOf(parameter);
            return mover < 0
                    ? still[parameter]
                    : coordinates[visits.firstValue(visits.of(mover, epoch)) + visits.coordinateOf(parameter)];
        };
    }

    Places copy() {
        return new Places(still.clone(), coordinates.clone());
    }
}
