/**
 * The linear relaxation over all pairs, and the bound that its duals give, recomputed in integers.
 * It knows nothing of heuristics.
 */
@NullMarked
package org.discern.engine.bounds;

import org.jspecify.annotations.NullMarked;
