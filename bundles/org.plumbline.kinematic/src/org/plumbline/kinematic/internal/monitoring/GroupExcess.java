package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.kinematic.internal.trajectory.Segments;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;

/**
 * What the covariance of a group's rates has beyond that of the joint adjustment, times a vector over the parameters. The excess of the
 * points at rest reaches all members through the datum, and so does not average out among them.
 *
 * @param freed the solution in which the members' rates are free
 * @param breaks those of all members, between which the excess of the points at rest is given
 */
record GroupExcess(
        Timeline timeline, Solution freed, List<RateExcess> members, double[] breaks, List<RateExcess> resting)
        implements UnaryOperator<double[]> {
    @Override
    public double[] apply(double[] function) {
        double[] product = resting.isEmpty() ? new double[function.length] : throughDatum(function);
        for (RateExcess member : members) {
            for (int segment = 0; segment < member.bySegment().size(); segment++) {
                addBlock(
                        product, member.bySegment().get(segment), member.mover().ratesIn(segment), function);
            }
        }
        return product;
    }

    /** A point at rest has no rate in the adjustment. One would act on its readings as its position does, times the years. */
    private double[] throughDatum(double[] function) {
        SparseMatrix design = freed.model().design();
        double[] sensitivities = freed.sensitivityTimes(function);
        double[] errors = new double[sensitivities.length];
        for (int segment = 0; segment <= breaks.length; segment++) {
            double[] pulls = design.transposeTimes(timesYears(sensitivities, segment));
            double[] rates = new double[pulls.length];
            for (RateExcess one : resting) {
                addBlock(rates, one.bySegment().get(segment), one.mover().positions(), pulls);
            }
            DenseAlgebra.addMultiple(errors, 1, timesYears(design.times(rates), segment));
        }
        return freed.influenceTimes(errors);
    }

    private double[] timesYears(double[] byObservation, int segment) {
        double[] product = new double[byObservation.length];
        Arrays.setAll(
                product,
                i -> byObservation[i]
                        * Segments.span(timeline.epochs.timeOf(i), timeline.referenceTime, breaks, segment));
        return product;
    }

    private static void addBlock(double[] sum, double[][] block, int[] parameters, double[] vector) {
        double[] part = DenseAlgebra.times(
                block, Arrays.stream(parameters).mapToDouble(i -> vector[i]).toArray());
        for (int k = 0; k < parameters.length; k++) {
            sum[parameters[k]] += part[k];
        }
    }
}
