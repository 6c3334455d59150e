/** The larger sections of the documents on feature sets. */
@NullMarked
package org.discern.report.selection.section;

import org.jspecify.annotations.NullMarked;
