/** Certificates of the searches behind bounds, in the text that verify reads. */
@NullMarked
package org.discern.engine.proof;

import org.jspecify.annotations.NullMarked;
