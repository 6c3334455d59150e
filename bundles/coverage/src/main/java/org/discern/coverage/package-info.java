/** The coverage model. */
@NullMarked
package org.discern.coverage;

import org.jspecify.annotations.NullMarked;
