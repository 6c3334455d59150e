/** Matrix Market files, and the lists of names that lie beside them. */
@NullMarked
package org.discern.cells.market;

import org.jspecify.annotations.NullMarked;
