/** The discretizers. */
@NullMarked
package org.discern.discretization;

import org.jspecify.annotations.NullMarked;
