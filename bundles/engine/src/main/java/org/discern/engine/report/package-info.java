/** The reports on feature sets: a document for each result. */
@NullMarked
package org.discern.engine.report;

import org.jspecify.annotations.NullMarked;
