package org.plumbline.diagnosis.internal.search;

/**
 * A candidate's sizes, in metres and radians.
 *
 * @param rank how many of them the network can tell
 * @param statistic what it takes from the sum of squares, over the variance factor of the rest
 * @param share the part of the sum of squares that it takes, beside the other mistakes
 */
public record Estimate(
        Candidate candidate, double[] sizes, double[] deviations, int rank, double statistic, double share) {}
