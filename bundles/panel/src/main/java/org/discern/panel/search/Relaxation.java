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
import org.discern.panel.model.Loss;
import org.discern.panel.model.Scores;
import org.discern.panel.model.Softmax;

/**
 * The least loss over fractional panels that have some features and may take some others, by
 * pairwise Frank-Wolfe. The point is a mixture of vertices. A step moves weight from the worst of
 * them to the best vertex among a working set of features; a round prices all candidates, which
 * gives a bound that holds however far the point is from the optimum.
 */
final class Relaxation {
  private static final int STEPS_PER_ROUND = 6;
  private static final int MOST_HALVINGS = 20;
  private static final int SPARE_FEATURES = 30;

  private final Loss loss;
  private final Constraints constraints;
  private final int[] chosen;
  private final int[] candidates;
  private final double[] gains;
  private final Map<Point, Double> vertices = new LinkedHashMap<>();
  private Softmax at;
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
    at = loss.at(loss.scores(point.plus(Point.of(chosen), 1).amounts()));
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
    // An upper bound will do for any gain but those of the point itself.
    loss.greatestGains(
        at, candidates, constraints.sizeAlone() ? constraints.size() : candidates.length, gains);
    loss.gains(at, point.support(), gains);
    LinearOptimum best = LinearOptimum.of(constraints, chosen, candidates, gains).orElseThrow();
    bound = at.loss() + point.dot(gains) - best.value;
    return best;
  }

  /** Takes some steps, and prices again. */
  void round() {
    int[] working =
        Indices.with(
            Indices.with(Indices.with(point.support(), optimum.point.support()), optimum.feasible),
            Indices.top(candidates, 2 * constraints.size() + SPARE_FEATURES, this::pricedGain));
    if (vertices.isEmpty()) {
      at = loss.at(at.scores().plus(loss.scores(optimum.point.amounts()), 1));
      vertices.put(optimum.point, 1.0);
    } else {
      step(optimum.point);
    }
    for (int step = 1; step < STEPS_PER_ROUND && !loss.budget().exhausted(); step++) {
      loss.gains(at, working, gains);
      step(LinearOptimum.of(constraints, chosen, working, gains).orElseThrow().point);
    }
    point = mixture();
    optimum = price();
  }

  /** Newton's step along the line, halved until the loss falls. */
  private void step(Point toward) {
    Map.Entry<Point, Double> away =
        Collections.min(
            vertices.entrySet(), Comparator.comparingDouble(vertex -> vertex.getKey().dot(gains)));
    Point direction = toward.plus(away.getKey(), -1);
    Scores change = loss.scores(direction.amounts());
    double length = Math.min(away.getValue(), direction.dot(gains) / at.curvature(change));
    for (int halvings = 0; length > 0 && halvings < MOST_HALVINGS; halvings++, length /= 2) {
      Softmax next = loss.at(at.scores().plus(change, length));
      if (next.loss() <= at.loss()) {
        at = next;
        away.setValue(away.getValue() - length);
        vertices.merge(toward, length, Double::sum);
        vertices.values().removeIf(weight -> weight <= 0);
        return;
      }
    }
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
    return vertices.isEmpty() ? Double.POSITIVE_INFINITY : at.loss();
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
