/** The reports on panels: a document for each result, and their charts. */
@NullMarked
package org.discern.panel.report;

import org.jspecify.annotations.NullMarked;
