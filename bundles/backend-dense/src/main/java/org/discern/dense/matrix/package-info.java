/**
 * A program's rows, packed as bits and unpacked over the columns that are still free, and the loops
 * over them.
 */
@NullMarked
package org.discern.dense.matrix;

import org.jspecify.annotations.NullMarked;
