/** Classifying new samples by a set: their levels, and the training samples nearest to them. */
@NullMarked
package org.discern.engine.predict;

import org.jspecify.annotations.NullMarked;
