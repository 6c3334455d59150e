/**
 * Results as text for scientists, as JSON for programs and as CSV for spreadsheets, and saved
 * results read back. Whatever a name holds, it stays text in each of them.
 */
@NullMarked
package org.discern.report;

import org.jspecify.annotations.NullMarked;
