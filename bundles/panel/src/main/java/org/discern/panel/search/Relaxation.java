package org.discern.panel.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discern.panel.data.Indices;
import org.discern.panel.model.Factor;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Point;
import org.discern.panel.model.WorkingSet;

/**
 * The least loss over fractional panels that have some features and may take some others, by
 * pairwise Frank-Wolfe. The point is a mixture of vertices. A step moves weight from the worst of
 * them to the best vertex among a working set of features; a round prices all candidates, which
 * gives a bound that holds however far the point is from the optimum.
 */
final class Relaxation {
  private static final int STEPS_PER_ROUND = 8;
  private static final int MOST_TRIES = 10;
  private static final int SPARE_FEATURES = 30;

  private final Loss loss;
  private final Constraints constraints;
  private final int[] chosen;
  private final int[] candidates;
  private final double[] gains;
  private final Map<Point, Double> vertices = new LinkedHashMap<>();
  private double value;
  private double stride = 0.5;
  private LinearOptimum optimum;
  private Point point;
  private double bound;

  private Relaxation(
      Loss loss,
      Constraints constraints,
      int[] chosen,
      int[] candidates,
      Map<Point, Double> start,
      double[] gains) {
    this.loss = loss;
    this.constraints = constraints;
    this.chosen = chosen;
    this.candidates = candidates;
    this.gains = gains;
    double total = start.values().stream().mapToDouble(weight -> weight).sum();
    start.forEach((vertex, weight) -> vertices.put(vertex, weight / total));
    point = mixture();

    optimum = price();
  }

  /**
   * Starts at a mixture of completions of the chosen features, if there are any, and prices it.
   *
   * @param gains room for a number for each feature, which is this relaxation's while it is in use
   * @return empty if there is no panel at all
   */
  static Optional<Relaxation> start(
      Loss loss,
      Constraints constraints,
      int[] chosen,
      int[] candidates,
      Map<Point, Double> start,
      double[] gains) {
    return constraints
        .cheapest(chosen, candidates)
        .filter(rest -> constraints.cost(rest) <= constraints.left(chosen))
        .map(rest -> new Relaxation(loss, constraints, chosen, candidates, start, gains));
  }

  private LinearOptimum price() {
    value = loss.price(whole(point), candidates, gains);
    LinearOptimum best = LinearOptimum.of(constraints, chosen, candidates, gains).orElseThrow();
    bound = value + point.dot(gains) - best.value;
    return best;
  }

  /** Takes some steps, and prices again. */
  void round() {
    int[] working =
        Indices.with(
            Indices.with(Indices.with(point.support(), optimum.point.support()), optimum.feasible),
            Indices.top(candidates, 2 * constraints.size() + SPARE_FEATURES, this::pricedGain));
    if (vertices.isEmpty()) {
      vertices.put(optimum.point, 1.0);
    }
    point = mixture();
    WorkingSet set = loss.among(Indices.with(Indices.with(working, chosen), point.support()));
    Factor at = set.at(whole(point));
    at.gains(working, gains);
    value = at.loss();
    for (int step = 0; step < STEPS_PER_ROUND && !loss.budget().exhausted(); step++) {
      if (!step(
          set,
          working,
          LinearOptimum.of(constraints, chosen, working, gains).orElseThrow().point)) {
        break;
      }
      point = mixture();
    }
    optimum = price();
  }

  private Point whole(Point free) {
    return free.plus(Point.of(chosen), 1);
  }

  /**
   * Tries a length near the last. If that overshoots, the slopes at its two ends give a shorter
   * one. Says whether the loss fell.
   */
  private boolean step(WorkingSet set, int[] working, Point toward) {
    Map.Entry<Point, Double> away =
        Collections.min(
            vertices.entrySet(), Comparator.comparingDouble(vertex -> vertex.getKey().dot(gains)));
    Point direction = toward.plus(away.getKey(), -1);
    double slope = direction.dot(gains);
    double length = Math.min(away.getValue(), stride);
    for (int tries = 0; slope > 0 && tries < MOST_TRIES; tries++) {
      Factor next = set.at(whole(point.plus(direction, length)));
      next.gains(working, gains);
      double there = direction.dot(gains);
      double flat = there < slope ? length * slope / (slope - there) : 4 * length;
      if (next.loss() < value) {
        value = next.loss();
        stride = Math.min(flat, 4 * stride);
        away.setValue(away.getValue() - length);
        vertices.merge(toward, length, Double::sum);
        vertices.values().removeIf(weight -> weight < 1e-10);
        return true;
      }
      length = Math.min(length / 2, flat);
    }
    return false;
  }

  private Point mixture() {
    SortedMap<Integer, Double> sum = new TreeMap<>();
    vertices.forEach(
        (vertex, weight) ->
            vertex
                .amounts()
                .forEach((feature, amount) -> sum.merge(feature, weight * amount, Double::sum)));
    return new Point(sum);
  }

  private double pricedGain(int feature) {
    return gains[feature] - optimum.price * constraints.cost(feature);
  }

  /** No completion has a smaller loss. A later round may give a weaker bound. */
  double bound() {
    return bound;
  }

  /** No round can raise the bound above this. */
  double ceiling() {
    return vertices.isEmpty() ? Double.POSITIVE_INFINITY : value;
  }

  /** Without the chosen features. */
  Point point() {
    return point;
  }

  double budgetPrice() {
    return optimum.price;
  }

  Map<Point, Double> vertices() {
    return vertices;
  }

  /** The candidates that a panel with a loss below the cutoff could have. */
  int[] survivors(double cutoff) {
    return IntStream.of(candidates)
        .filter(feature -> bound + optimum.threshold - pricedGain(feature) < cutoff)
        .toArray();
  }

  /**
   * Of these, the feature that the point has most of short of all, or else that of greatest gain.
   */
  int branchingFeature(int[] among) {
    int[] fractional =
        Indices.top(
            Indices.without(point.support(), Indices.without(point.support(), among)),
            1,
            feature ->
                point.amount(feature) < 1 - 1e-6
                    ? point.amount(feature)
                    : Double.NEGATIVE_INFINITY);
    return (fractional.length > 0 ? fractional : Indices.top(among, 1, this::pricedGain))[0];
  }

  /** The whole panel that is most like the point. */
  int[] rounded() {
    double[] amounts = new double[gains.length];
    point.amounts().forEach((feature, amount) -> amounts[feature] = amount);
    int[] near = Indices.with(point.support(), optimum.feasible);
    return Indices.with(
        chosen, LinearOptimum.of(constraints, chosen, near, amounts).orElseThrow().feasible);
  }
}
