/**
 * Delimited text, in three steps that know little of each other: {@code Dialect} guesses how the
 * text is written, {@code GridHandler} parses it into a {@code Grid} of primitive cells, and {@code
 * SamplesInRows} decides what the rows and columns mean.
 */
@NullMarked
package org.discern.delimited;

import org.jspecify.annotations.NullMarked;
