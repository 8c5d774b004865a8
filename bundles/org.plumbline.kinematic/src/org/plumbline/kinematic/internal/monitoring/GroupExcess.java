package org.plumbline.kinematic.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Solution;

/**
 * What the covariance of a group's rates has beyond that of the joint adjustment, times a vector over the parameters. The excess of the
 * points at rest reaches all members through the datum, and so does not average out among them.
 *
 * @param freed the solution in which the members' rates are free
 */
record GroupExcess(Timeline timeline, Solution freed, List<RateExcess> members, List<RateExcess> resting)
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
        double[] pulls = design.transposeTimes(timesYears(freed.sensitivityTimes(function)));
        double[] rates = new double[pulls.length];
        resting.forEach(
                one -> addBlock(rates, one.bySegment().get(0), one.mover().positions(), pulls));
        return freed.influenceTimes(timesYears(design.times(rates)));
    }

    private double[] timesYears(double[] byObservation) {
        Arrays.setAll(byObservation, i -> byObservation[i] * (timeline.epochs.timeOf(i) - timeline.referenceTime));
        return byObservation;
    }

    private static void addBlock(double[] sum, double[][] block, int[] parameters, double[] vector) {
        double[] part = DenseAlgebra.times(
                block, Arrays.stream(parameters).mapToDouble(i -> vector[i]).toArray());
        for (int k = 0; k < parameters.length; k++) {
            sum[parameters[k]] += part[k];
        }
    }
}
