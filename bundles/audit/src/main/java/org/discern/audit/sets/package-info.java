/** Checks a feature set by loops over every pair of samples, in exact arithmetic. */
@NullMarked
package org.discern.audit.sets;

import org.jspecify.annotations.NullMarked;
