/** The search heuristics. */
@NullMarked
package org.discern.search;

import org.jspecify.annotations.NullMarked;
