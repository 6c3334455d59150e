/** The loss of a panel, from the moments of the classes and some covariances. */
@NullMarked
package org.discern.panel.model;

import org.jspecify.annotations.NullMarked;
