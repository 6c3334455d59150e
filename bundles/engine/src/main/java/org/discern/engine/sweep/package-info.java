/** Solves one problem for each α of a range. */
@NullMarked
package org.discern.engine.sweep;

import org.jspecify.annotations.NullMarked;
