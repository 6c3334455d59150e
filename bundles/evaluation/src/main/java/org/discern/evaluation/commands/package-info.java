/** The commands evaluate and apply, for any kind of result that can predict. */
@NullMarked
package org.discern.evaluation.commands;

import org.jspecify.annotations.NullMarked;
