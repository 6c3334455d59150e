/** The saved panel, and the JSON of its predictions and its evaluation. */
@NullMarked
package org.discern.panel.report.saved;

import org.jspecify.annotations.NullMarked;
