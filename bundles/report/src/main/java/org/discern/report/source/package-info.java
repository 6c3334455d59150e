/** What reports say of their table, and of the command that repeats them. */
@NullMarked
package org.discern.report.source;

import org.jspecify.annotations.NullMarked;
