/** Reports as CSV for spreadsheets. */
@NullMarked
package org.discern.report.csv;

import org.jspecify.annotations.NullMarked;
