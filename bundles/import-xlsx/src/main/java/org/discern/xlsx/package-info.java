/**
 * Excel's workbooks (SpreadsheetML, ECMA-376 part 1), streamed by the JDK's XML parser. A cell is
 * read as a spreadsheet shows it, but that a number keeps all its digits.
 */
@NullMarked
package org.discern.xlsx;

import org.jspecify.annotations.NullMarked;
