/** The table import. */
@NullMarked
package org.discern.importing;

import org.jspecify.annotations.NullMarked;
