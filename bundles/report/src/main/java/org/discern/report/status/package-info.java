/** The reports on a table as it was read, on an audit and on the installation. */
@NullMarked
package org.discern.report.status;

import org.jspecify.annotations.NullMarked;
