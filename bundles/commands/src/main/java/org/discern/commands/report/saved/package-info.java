/** The JSON that describes a table, an audit or an installation. */
@NullMarked
package org.discern.commands.report.saved;

import org.jspecify.annotations.NullMarked;
