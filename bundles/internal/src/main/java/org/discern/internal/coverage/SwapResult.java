package org.discern.internal.coverage;

import java.util.BitSet;
import java.util.Map;
import org.discern.api.selection.Substitutes;

/**
 * A set after swaps, which has the size and reaches the α of the one before.
 *
 * @param beta its exact β, which a swap may have raised
 * @param substitutes by the name of each of its features that there was time for
 * @param swapOptimal whether it is known that no further swap covers more pairs
 */
public record SwapResult(
    BitSet set, int beta, Map<String, Substitutes> substitutes, boolean swapOptimal) {}
