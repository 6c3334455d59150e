/** Seeking the panel of least loss, and bounding that loss. */
@NullMarked
package org.discern.panel.search;

import org.jspecify.annotations.NullMarked;
