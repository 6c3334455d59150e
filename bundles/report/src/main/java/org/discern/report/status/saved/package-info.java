/** The JSON that describes a table, an audit or an installation. */
@NullMarked
package org.discern.report.status.saved;

import org.jspecify.annotations.NullMarked;
