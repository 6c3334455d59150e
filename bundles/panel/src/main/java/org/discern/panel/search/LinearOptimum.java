package org.discern.panel.search;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.discern.panel.model.Point;

/**
 * The fractional completion of a panel that has the greatest total gain. A budget is priced in, as
 * a Lagrange multiplier; the optimum then lies between a set that keeps it and one that does not.
 */
final class LinearOptimum {
  private static final int MOST_PRICES = 50;

  /** No completion gains more. */
  final double value;

  /** Of a unit of cost. */
  final double price;

  final Point point;

  /** A whole completion within the budget. */
  final int[] feasible;

  /** A candidate whose priced gain is below this lowers the value by the difference, if taken. */
  final double threshold;

  private LinearOptimum(double value, double price, Point point, int[] feasible, double threshold) {
    this.value = value;
    this.price = price;
    this.point = point;
    this.feasible = feasible;
    this.threshold = threshold;
  }

  /** Empty if the candidates complete no panel. */
  static Optional<LinearOptimum> of(
      Constraints constraints, int[] chosen, int[] candidates, double[] gains) {
    double left = constraints.left(chosen);
    Optional<int[]> unpriced = constraints.best(chosen, candidates, feature -> gains[feature]);
    if (unpriced.isEmpty()) {
      return Optional.empty();
    }
    int[] best = unpriced.get();
    int[] within = best;
    double price = 0;
    Point point = Point.of(best);
    if (constraints.cost(best) > left) {
      within = constraints.cheapest(chosen, candidates).orElseThrow();
      if (constraints.cost(within) > left) {
        return Optional.empty();
      }
      // The dual is convex and piecewise linear in the price: cut where the two sets' lines meet.
      int[] over = best;
      for (int round = 0; round < MOST_PRICES; round++) {
        double meeting =
            Math.max(
                0,
                (sum(over, gains) - sum(within, gains))
                    / (constraints.cost(over) - constraints.cost(within)));
        IntToDoubleFunction priced =
            feature -> gains[feature] - meeting * constraints.cost(feature);
        price = meeting;
        best = constraints.best(chosen, candidates, priced).orElseThrow();
        if (IntStream.of(best).mapToDouble(priced).sum()
            <= IntStream.of(over).mapToDouble(priced).sum() + 1e-14) {
          break;
        } else if (constraints.cost(best) > left) {
          over = best;
        } else {
          within = best;
        }
      }
      double share =
          (left - constraints.cost(within)) / (constraints.cost(over) - constraints.cost(within));
      point = Point.of(within).plus(Point.of(over).plus(Point.of(within), -1), share);
    }
    double threshold =
        chosen.length + best.length < constraints.size() ? 0 : Double.POSITIVE_INFINITY;
    for (int feature : best) {
      threshold = Math.min(threshold, gains[feature] - price * constraints.cost(feature));
    }
    double value = sum(best, gains) + (price == 0 ? 0 : price * (left - constraints.cost(best)));
    return Optional.of(new LinearOptimum(value, price, point, within, threshold));
  }

  private static double sum(int[] features, double[] gains) {
    return IntStream.of(features).mapToDouble(feature -> gains[feature]).sum();
  }
}
