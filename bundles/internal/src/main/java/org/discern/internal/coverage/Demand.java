package org.discern.internal.coverage;

/**
 * How many features each pair needs: α between classes and β within one.
 *
 * @param capped whether a pair that fewer than α features separate needs just those
 */
public record Demand(int alpha, int beta, boolean capped) {}
