/**
 * The coverage model on bit planes. No pair-by-feature matrix is ever built: memory is a few bits
 * for each cell of the table, and a pair's count is a popcount of two samples' rows.
 */
@NullMarked
package org.discern.coverage;

import org.jspecify.annotations.NullMarked;
