/** Checks a panel by the formulas of the manual, in double precision. */
@NullMarked
package org.discern.audit.panels;

import org.jspecify.annotations.NullMarked;
