package org.discern.engine;

import org.discern.api.selection.Selection;

/** A solver whose best set may be exchanged for another once it has ended. */
interface Revisable extends Solver {
  /** Takes a recounted set with a greater β, and says anew why solving ended. */
  Selection.Ending revise(FeatureSet set);
}
