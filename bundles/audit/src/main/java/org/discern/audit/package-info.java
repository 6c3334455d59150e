/** The independent check of saved results. */
@NullMarked
package org.discern.audit;

import org.jspecify.annotations.NullMarked;
