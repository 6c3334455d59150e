/** The saved panel, and the JSON of its predictions and its evaluation. */
@NullMarked
package org.discern.report.panel.saved;

import org.jspecify.annotations.NullMarked;
