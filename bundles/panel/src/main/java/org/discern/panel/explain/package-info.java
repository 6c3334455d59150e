/** Why each feature was chosen, and what a panel does on its own samples. */
@NullMarked
package org.discern.panel.explain;

import org.jspecify.annotations.NullMarked;
