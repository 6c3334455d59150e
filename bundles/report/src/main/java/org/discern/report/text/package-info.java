/** Reports as plain text, laid out for a terminal or a pipe. */
@NullMarked
package org.discern.report.text;

import org.jspecify.annotations.NullMarked;
