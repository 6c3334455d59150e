/** The dense LP and MIP backend. */
@NullMarked
package org.discern.dense;

import org.jspecify.annotations.NullMarked;
