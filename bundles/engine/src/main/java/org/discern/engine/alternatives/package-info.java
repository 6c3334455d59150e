/** Lists the sets of the least size. */
@NullMarked
package org.discern.engine.alternatives;

import org.jspecify.annotations.NullMarked;
