/** Reports as JSON for programs, and saved results read back. */
@NullMarked
package org.discern.report.json;

import org.jspecify.annotations.NullMarked;
