/** The sentences on a panel, and the classes that it confuses. */
@NullMarked
package org.discern.panel.report.wording;

import org.jspecify.annotations.NullMarked;
