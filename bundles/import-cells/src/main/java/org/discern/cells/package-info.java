/** Readers of the formats that hold a matrix whole, as single-cell data comes. */
@NullMarked
package org.discern.cells;

import org.jspecify.annotations.NullMarked;
