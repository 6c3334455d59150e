/**
 * Results as text and HTML for scientists, as JSON for programs and as CSV for spreadsheets.
 * Whatever a name holds, it stays text in each of them.
 *
 * <p>A new kind of report is one class that fills a document, given to {@link Formats}.
 */
@NullMarked
package org.discern.report;

import org.jspecify.annotations.NullMarked;
