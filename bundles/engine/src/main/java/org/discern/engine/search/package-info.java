/**
 * Runs the heuristics on a question, a round at a time, and keeps the best set. It does not know
 * which phase it serves.
 */
@NullMarked
package org.discern.engine.search;

import org.jspecify.annotations.NullMarked;
