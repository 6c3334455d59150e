/** The LP backend on the tableau simplex of Apache Commons Math. */
@NullMarked
package org.discern.commonsmath;

import org.jspecify.annotations.NullMarked;
