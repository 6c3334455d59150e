/** Saves the outcomes of a cross-validation's tasks, and reads them again. */
@NullMarked
package org.discern.evaluation.checkpoint;

import org.jspecify.annotations.NullMarked;
