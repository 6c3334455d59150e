/** Builds sparse features from a matrix's entries, whatever the format. */
@NullMarked
package org.discern.cells.matrix;

import org.jspecify.annotations.NullMarked;
