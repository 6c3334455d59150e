/** The reports on feature sets: a document for each result. */
@NullMarked
package org.discern.report.selection;

import org.jspecify.annotations.NullMarked;
