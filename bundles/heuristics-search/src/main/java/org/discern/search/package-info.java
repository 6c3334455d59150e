/**
 * The heuristics of the {@code auto} method. No one of them wins everywhere: swaps find good sets
 * at once, cores find the best ones, and the whole tree gives the proofs. They use the public API
 * alone.
 */
@NullMarked
package org.discern.search;

import org.jspecify.annotations.NullMarked;
