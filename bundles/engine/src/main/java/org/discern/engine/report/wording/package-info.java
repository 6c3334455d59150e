/** Verdicts on bounds, and how the chosen features mark the classes. */
@NullMarked
package org.discern.engine.report.wording;

import org.jspecify.annotations.NullMarked;
