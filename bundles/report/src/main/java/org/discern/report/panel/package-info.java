/** The reports on panels: a document for each result, and their charts. */
@NullMarked
package org.discern.report.panel;

import org.jspecify.annotations.NullMarked;
