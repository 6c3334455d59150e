/** Delimited text: {@code Dialect} guesses how it is split into cells, and FastCSV splits it. */
@NullMarked
package org.discern.delimited;

import org.jspecify.annotations.NullMarked;
