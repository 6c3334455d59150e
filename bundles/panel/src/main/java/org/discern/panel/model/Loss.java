package org.discern.panel.model;

import java.util.Arrays;
import org.discern.api.Budget;
import org.discern.internal.jobs.Workers;
import org.discern.panel.data.Indices;

/**
 * The loss of panels of one size. Each call counts its work in the budget, and is finished whatever
 * is left of that. For one thread.
 */
public record Loss(Distances distances, int size, Workers workers, Budget budget) {
  private static final double SHARPNESS = 0.6;

  /** Features are priced in groups of about so many effects. */
  private static final int EFFECTS_AT_ONCE = 100_000;

  /**
   * It falls as panels grow, so that the loss does not vanish, and features that agree still count.
   */
  double tau() {
    return SHARPNESS / Math.sqrt(size);
  }

  public int features() {
    return distances.features();
  }

  public Loss within(Budget other) {
    return new Loss(distances, size, workers, other);
  }

  /** Features, ascending, among which panels can be built quickly. */
  public WorkingSet among(int[] features) {
    return new WorkingSet(this, features);
  }

  /** A panel, ascending. */
  public Factor at(int... panel) {
    return among(panel).at(Point.of(panel));
  }

  public double of(int... panel) {
    return at(panel).loss();
  }

  /**
   * Sets the gain of each candidate, at its number: the fall in loss per unit of it. Returns the
   * loss at the point.
   */
  public double price(Point point, int[] candidates, double[] gains) {
    int[] support = point.support();
    int group =
        Math.max(
            4 * support.length + 16, Math.min(2000, EFFECTS_AT_ONCE / distances.pairs.count()));
    double[] losses = new double[1 + Math.max(0, candidates.length - 1) / group];
    int[] columns = distances.columnsOf(Indices.with(support, candidates));
    double[][] entries =
        distances.covariances.block(distances.columnsOf(support), columns, workers, budget);
    workers.forEach(
        losses.length,
        (long) candidates.length
            * (support.length + 4)
            * (support.length + distances.pairs.count()),
        g -> {
          int[] some =
              Arrays.copyOfRange(
                  candidates, g * group, Math.min(candidates.length, (g + 1) * group));
          WorkingSet set = among(Indices.with(support, some));
          set.take(distances.columnsOf(support), columns, entries);
          Factor factor = set.at(point);
          factor.gains(
              g == 0 ? Indices.with(support, some) : Indices.without(some, support), gains);
          losses[g] = factor.loss();
        });
    return losses[0];
  }
}
