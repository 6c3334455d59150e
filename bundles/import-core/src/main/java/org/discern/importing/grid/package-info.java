/** The cells of a file below its header, as a reader gave them and before they have a meaning. */
@NullMarked
package org.discern.importing.grid;

import org.jspecify.annotations.NullMarked;
