/**
 * The HTML reports. A page is a record of plain text and drawings, which one template writes out,
 * so no code here makes markup.
 */
@NullMarked
package org.discern.report.html;

import org.jspecify.annotations.NullMarked;
