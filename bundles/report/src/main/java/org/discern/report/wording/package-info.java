/** Numbers, lists, names and sentences as reports write them, whatever the result. */
@NullMarked
package org.discern.report.wording;

import org.jspecify.annotations.NullMarked;
