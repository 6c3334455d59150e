package org.discern.internal.coverage;

import org.discern.api.selection.Bottleneck;
import org.jspecify.annotations.Nullable;

/**
 * What all the features together can do.
 *
 * @param alpha α*: the fewest features that separate a pair of different classes
 * @param widest the most features that separate such a pair
 * @param beta the fewest features that join a pair of one class; all of them if there is no such
 *     pair
 * @param leastAlike the pair that sets β, or null if all features join every pair of one class
 * @param bottleneck the samples that set α*
 */
public record Capacity(
    int alpha, int widest, int beta, @Nullable SamplePair leastAlike, Bottleneck bottleneck) {}
