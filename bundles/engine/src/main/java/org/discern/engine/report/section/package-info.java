/** The larger sections of the documents on feature sets. */
@NullMarked
package org.discern.engine.report.section;

import org.jspecify.annotations.NullMarked;
