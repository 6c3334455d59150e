package org.discern.engine;

import java.util.Map;
import org.discern.api.selection.Bound;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;

/** A way from a problem to its best set and its bounds. */
interface Solver {
  /** The solver of the job's method. */
  static Solver of(Workplace place, Timeline timeline) {
    return place.toolbox().phased()
        ? new MethodRun(place, timeline)
        : new ThreePhases(place, timeline);
  }

  Selection.Ending solve();

  /** The best set, or the reason why there is none. */
  FeatureSet best();

  Bound bound(Phase phase);

  /** Tells and learns the best set and the bounds on k and β, for the same problem. */
  default void exchange(Standing known) {}

  default Map<String, Double> figures() {
    return Map.of();
  }
}
