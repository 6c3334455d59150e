package org.discern.panel.heuristics;

import org.discern.api.panel.PanelHeuristic;
import org.discern.conformance.PanelHeuristicContract;

class GreedySwapTest extends PanelHeuristicContract {
  @Override
  protected PanelHeuristic heuristic() {
    return new GreedySwap();
  }

  @Override
  protected double shareImproved() {
    return 0.9;
  }
}
