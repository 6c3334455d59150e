/**
 * Checks a saved result against its table. The code is plain on purpose, and shares nothing with
 * the solver: loops over every pair, and exact arithmetic.
 */
@NullMarked
package org.discern.audit;

import org.jspecify.annotations.NullMarked;
