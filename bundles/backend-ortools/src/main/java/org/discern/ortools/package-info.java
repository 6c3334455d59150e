/**
 * The backends glop, clp, scip and cp-sat. OR-Tools is native code that can crash, ignore a limit
 * and never be unloaded, so it runs in worker JVMs that this package starts, watches and ends.
 */
@NullMarked
package org.discern.ortools;

import org.jspecify.annotations.NullMarked;
