package org.discern.panel.search;

import org.discern.panel.data.Indices;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Softmax;

/**
 * The features that have been among the best at some step of a search. The gains change slowly, so
 * most steps price only these, and every few steps all features are priced and the best are added.
 */
public final class Shortlist {
  private static final int ADDED = 100;

  /** A feature with a smaller share of the last wanted gain is not worth listing. */
  private static final double SHARE = 0.25;

  private int[] features = {};
  private int stepsSinceAll;

  /**
   * Sets the gains of the features outside the panel that are worth pricing now, and returns those.
   * The wanted number of the greatest among the listed are sure to be there.
   *
   * @param period all features are priced once in so many steps
   */
  int[] price(
      Loss loss,
      Softmax at,
      Constraints constraints,
      int[] panel,
      int period,
      int wanted,
      double[] gains) {
    int[] listed = Indices.without(features, panel);
    if (++stepsSinceAll < period && listed.length >= wanted) {
      return loss.greatestGains(at, listed, wanted, gains);
    }
    stepsSinceAll = 0;
    int[] priced = loss.greatestGains(at, constraints.others(panel), wanted, gains);
    int[] best = Indices.top(priced, ADDED, feature -> gains[feature]);
    double least =
        best.length > wanted ? SHARE * gains[best[wanted - 1]] : Double.NEGATIVE_INFINITY;
    features = Indices.with(features, Indices.atLeast(best, gains, least));
    return priced;
  }
}
