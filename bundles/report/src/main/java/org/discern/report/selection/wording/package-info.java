/** Verdicts on bounds, and how the chosen features mark the classes. */
@NullMarked
package org.discern.report.selection.wording;

import org.jspecify.annotations.NullMarked;
