/** What the reports on cross-validations and on predictions share, whatever was chosen. */
@NullMarked
package org.discern.report.validation;

import org.jspecify.annotations.NullMarked;
