/** The saved result of select, and the JSON of all that is made from sets. */
@NullMarked
package org.discern.engine.report.saved;

import org.jspecify.annotations.NullMarked;
