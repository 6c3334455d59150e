/**
 * A bounded dual simplex under branch and bound, for programs with few binding rows that are half
 * full of ones, which sparse solvers handle badly.
 *
 * <p>Rows wait in a {@code RowPool} until they are violated. A {@code Tableau} holds one basis,
 * {@code DualSimplex} pivots it, and {@code BranchAndBound} keeps one for each open node. Floating
 * point steers the search, but a node is pruned or a column fixed only on a {@code SafeBound}.
 */
@NullMarked
package org.discern.dense;

import org.jspecify.annotations.NullMarked;
