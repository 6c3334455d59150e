/** What a report says, as a list of blocks in plain text that no medium has laid out yet. */
@NullMarked
package org.discern.report.document;

import org.jspecify.annotations.NullMarked;
