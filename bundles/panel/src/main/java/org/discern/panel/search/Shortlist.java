package org.discern.panel.search;

import org.discern.panel.data.Indices;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Point;

/**
 * The features among which heuristics search. The bound, and the search that closes it, take all.
 */
public final class Shortlist {
  /**
   * So many of those that give most for their cost, and of the best markers for each that a class
   * needs.
   */
  private static final int BARGAINS = 300;

  private static final int MARKERS = 10;

  private Shortlist() {}

  /** Ascending. It holds an allowed panel if there is one. */
  public static int[] of(Loss loss, Constraints constraints) {
    int[] included = constraints.included();
    int[] listed =
        Indices.with(included, loss.distances().shortlist(constraints.size(), loss.workers()));
    if (constraints.sizeAlone()) {
      return listed;
    }
    int[] others = constraints.others(included);
    double[] gains = new double[loss.features()];
    loss.price(Point.ZERO, others, gains);
    listed = Indices.with(listed, constraints.cheapest(included, others).orElse(included));
    listed =
        Indices.with(listed, constraints.bestMarkers(others, MARKERS, feature -> gains[feature]));
    listed = Indices.with(listed, Indices.top(others, 1, feature -> -constraints.cost(feature)));
    return Indices.with(
        listed,
        Indices.top(
            others,
            BARGAINS,
            feature -> gains[feature] / (constraints.cost(feature) + Double.MIN_NORMAL)));
  }
}
