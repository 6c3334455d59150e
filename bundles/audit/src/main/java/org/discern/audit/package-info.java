/**
 * Checks a saved result against its table. The code is plain on purpose, and shares nothing with
 * the solver.
 */
@NullMarked
package org.discern.audit;

import org.jspecify.annotations.NullMarked;
