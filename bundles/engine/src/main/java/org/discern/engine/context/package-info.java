/**
 * What every part of solving shares: the problem, the plug-ins, the budget and the log of progress.
 */
@NullMarked
package org.discern.engine.context;

import org.jspecify.annotations.NullMarked;
