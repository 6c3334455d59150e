package org.discern.internal.coverage;

import java.util.List;

/**
 * What a set reaches over all pairs.
 *
 * @param alpha the fewest of its features that separate a pair of different classes
 * @param beta the fewest that join a pair of one class; its size if there is no such pair
 * @param tightest the wanted pairs, least surplus first
 */
public record Recount(int alpha, int beta, List<SamplePair> tightest) {}
