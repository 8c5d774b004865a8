package org.plumbline.diagnosis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The cheapest explanation of a misfit.
 *
 * @param mistakes for each that is or may be a cause, the best estimate and then those that the data cannot tell from it
 * @param grossErrors the rows that it takes for single errors
 * @param leading the proposals that explain most, whether they were chosen or not
 * @param gains what each mistake that it has chosen takes from the sum of squares, by the mistake's name
 * @param sumOfSquares what it leaves, with the degrees of freedom that follow
 * @param price that of all its mistakes, less what variance factors of single kinds save
 * @param complete false if there were more errors than could be followed up
 */
public record Explanation(
        List<List<Estimate>> mistakes,
        int[] grossErrors,
        List<Estimate> leading,
        Map<String, Double> gains,
        double sumOfSquares,
        int degreesOfFreedom,
        double price,
        boolean complete) {
    /** A variance factor that wrong weights explain, ten times in deviations. What leaves more has explained nothing. */
    static final double PLAUSIBLE = 100;

    public boolean isPlausible() {
        return varianceFactor() < PLAUSIBLE;
    }

    /** On the scale of {@link Prices}, for a network that had so many degrees of freedom before anything was assumed. */
    public double cost(int degrees) {
        return Prices.ofMisfit(sumOfSquares, degrees) + price;
    }

    /** Whether no cause does better than single errors. */
    public boolean hasSinglesAlone() {
        return causeCount() == 0;
    }

    /** The causes and single errors that it has chosen. */
    public long mistakeCount() {
        return grossErrors.length + causeCount();
    }

    /** The mistakes that take more than a given amount from the sum of squares, and that another explanation does without. */
    public long mistakesBeyond(Explanation other, double gain) {
        return gains.entrySet().stream()
                .filter(mistake -> mistake.getValue() > gain && !other.gains.containsKey(mistake.getKey()))
                .count();
    }

    public long causeCount() {
        return mistakes.stream()
                .filter(ranked -> !ranked.get(0).candidate().isSingle())
                .count();
    }

    /** Whether a cause that it has chosen spoils a row. */
    public boolean hasCauseIn(int row) {
        return mistakes.stream()
                .flatMap(ranked -> Stream.ofNullable(ranked.get(0).candidate().proposal()))
                .flatMap(proposal -> proposal.hypothesis().columns().stream())
                .anyMatch(column -> Arrays.stream(column.rows()).anyMatch(spoilt -> spoilt == row));
    }

    public double varianceFactor() {
        return Prices.varianceFactor(sumOfSquares, degreesOfFreedom);
    }
}
