/**
 * Checks a saved result against its table. The code is plain on purpose, and shares nothing with
 * the solver: for a set, loops over every pair and exact arithmetic; for a panel, the formulas of
 * the manual in double precision.
 */
@NullMarked
package org.discern.audit;

import org.jspecify.annotations.NullMarked;
