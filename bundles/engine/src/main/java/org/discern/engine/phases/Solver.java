package org.discern.engine.phases;

import java.util.Map;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.engine.problem.FeatureSet;

/** A way from a problem to its best set and its bounds. */
public interface Solver {
  Selection.Ending solve();

  /** The best set, or the reason why there is none. */
  FeatureSet best();

  Bound bound(Phase phase);

  default Map<String, Double> figures() {
    return Map.of();
  }
}
