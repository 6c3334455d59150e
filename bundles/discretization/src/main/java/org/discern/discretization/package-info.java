/** The discretizers, which choose one feature's cuts. */
@NullMarked
package org.discern.discretization;

import org.jspecify.annotations.NullMarked;
