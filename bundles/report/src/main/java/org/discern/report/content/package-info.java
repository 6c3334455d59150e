/**
 * What reports say, whatever the medium: verdicts, contrasts between classes, numbers and names.
 */
@NullMarked
package org.discern.report.content;

import org.jspecify.annotations.NullMarked;
