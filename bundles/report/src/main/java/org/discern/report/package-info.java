/**
 * Results as text for scientists, as JSON for programs and as CSV for spreadsheets, and saved
 * results read back. Whatever a name holds, it stays text in each of them.
 *
 * <p>Each medium has a package, and {@code content} has what they share. A new kind of report is a
 * class in each medium that it needs, and a method of {@link StandardReports}.
 */
@NullMarked
package org.discern.report;

import org.jspecify.annotations.NullMarked;
