/**
 * The paper's three phases, and the bound of each. {@link org.discern.engine.phases.ThreePhases} is
 * the place to start reading. It knows nothing of threads.
 */
@NullMarked
package org.discern.engine.phases;

import org.jspecify.annotations.NullMarked;
