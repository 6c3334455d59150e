package org.discern.grasp;

import org.discern.api.search.Heuristic;
import org.discern.conformance.HeuristicContract;

/** Inherits the tests that Discern's own heuristics pass. */
class GraspTest extends HeuristicContract {
  @Override
  protected Heuristic heuristic() {
    return new Grasp();
  }

  @Override
  protected double shareOfOptima() {
    return 0.95;
  }
}
