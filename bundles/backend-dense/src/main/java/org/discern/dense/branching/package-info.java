/** The choice of the column to branch on. */
@NullMarked
package org.discern.dense.branching;

import org.jspecify.annotations.NullMarked;
