package org.discern.internal.coverage;

import java.util.List;

/**
 * The pairs that all the features together leave short of a demand.
 *
 * @param pairs how many there are
 * @param bySample how many of them each sample is in
 * @param worst a few of them, the shortest first
 */
public record Shortfall(long pairs, List<Integer> bySample, List<SamplePair> worst) {}
