/** Discern's own search for panels, as a plug-in that uses only the API. */
@NullMarked
package org.discern.panel.heuristics;

import org.jspecify.annotations.NullMarked;
