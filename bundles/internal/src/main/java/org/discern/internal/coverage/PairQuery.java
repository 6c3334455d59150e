package org.discern.internal.coverage;

/**
 * Which pairs a scan reports: those with the least surplus over their demand.
 *
 * @param below the surplus must be less than this
 * @param most the most pairs
 * @param perSample the most pairs for any one sample
 */
public record PairQuery(double below, int most, int perSample) {}
