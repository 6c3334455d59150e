/**
 * Results as text and HTML for scientists, as JSON for programs and as CSV for spreadsheets.
 * Whatever a name holds, it stays text in each of them.
 *
 * <p>A new kind of report is one class that fills a document, given to {@link Formats}.
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("0.1.0")
@NullMarked
package org.discern.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
