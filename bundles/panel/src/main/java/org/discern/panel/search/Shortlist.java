package org.discern.panel.search;

import org.discern.panel.data.Indices;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Softmax;

/**
 * The features that have been among the best at some step of a search. The gains change slowly, so
 * most steps price only these, and every few steps all features are priced and the best are added.
 */
public final class Shortlist {
  private static final int ADDED = 200;

  private int[] features = {};
  private int steps;

  /**
   * Sets the gains of the candidates that are worth pricing now, and returns those. The wanted
   * number of the greatest are exact.
   */
  int[] price(
      Loss loss,
      Softmax at,
      int[] panel,
      int[] candidates,
      int period,
      int wanted,
      double[] gains) {
    if (steps++ % period == 0 || Indices.without(features, panel).length < ADDED / 2) {
      loss.greatestGains(at, candidates, wanted, gains);
      features = Indices.with(features, Indices.top(candidates, ADDED, feature -> gains[feature]));
      return candidates;
    }
    int[] listed = Indices.without(features, panel);
    loss.greatestGains(at, listed, wanted, gains);
    return listed;
  }
}
