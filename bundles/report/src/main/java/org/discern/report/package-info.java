/** The reports. */
@NullMarked
package org.discern.report;

import org.jspecify.annotations.NullMarked;
