/** The JSON that predictions and cross-validations of every kind share. */
@NullMarked
package org.discern.report.validation.saved;

import org.jspecify.annotations.NullMarked;
