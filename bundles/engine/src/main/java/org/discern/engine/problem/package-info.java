/**
 * Turns a request into demands on pairs of samples, once, and says why there is no answer if
 * counting shows it. It knows nothing of searching.
 */
@NullMarked
package org.discern.engine.problem;

import org.jspecify.annotations.NullMarked;
