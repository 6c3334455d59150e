/**
 * The order in which nodes are visited: branch and bound for a proof, and beam search for a
 * solution.
 */
@NullMarked
package org.discern.dense.tree;

import org.jspecify.annotations.NullMarked;
