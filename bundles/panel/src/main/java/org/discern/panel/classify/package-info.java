/** Fitting a classifier on a panel, and applying it to new samples. */
@NullMarked
package org.discern.panel.classify;

import org.jspecify.annotations.NullMarked;
