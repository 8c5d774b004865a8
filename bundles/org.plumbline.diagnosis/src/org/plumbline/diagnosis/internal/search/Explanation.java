package org.plumbline.diagnosis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The cheapest explanation of a misfit.
 *
 * @param mistakes for each that is or may be a cause, the best estimate and then those that the data cannot tell from it
 * @param grossErrors the rows that it takes for single errors
 * @param leading the proposals that explain most, whether they were chosen or not
 * @param sumOfSquares what it leaves, with the degrees of freedom that follow
 * @param price that of all its mistakes
 * @param complete false if there were more errors than could be followed up
 */
public record Explanation(
        List<List<Estimate>> mistakes,
        int[] grossErrors,
        List<Estimate> leading,
        double sumOfSquares,
        int degreesOfFreedom,
        double price,
        boolean complete) {
    /** On the scale of {@link Prices}, for a network that had so many degrees of freedom before anything was assumed. */
    public double cost(int degrees) {
        return Prices.ofMisfit(sumOfSquares, degrees) + price;
    }

    /** Whether no cause does better than single errors. */
    public boolean hasSinglesAlone() {
        return mistakes.stream().allMatch(ranked -> ranked.get(0).candidate().isSingle());
    }

    /** The causes and single errors that it has chosen. */
    public long mistakeCount() {
        return grossErrors.length
                + mistakes.stream()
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
