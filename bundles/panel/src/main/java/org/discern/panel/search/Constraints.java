package org.discern.panel.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.discern.panel.data.Indices;

/**
 * Which panels are allowed: their size, the included features, markers for each class, and cost.
 */
public final class Constraints {
  private final int size;
  private final int[] all;
  private final int[] included;
  private final int[] markerClasses;
  private final int classes;
  private final int minPerClass;
  private final double[] costs;
  private final double budget;

  /** With no budget, which is then infinite, a panel has exactly this size. With one, at most. */
  public Constraints(
      int size,
      int[] included,
      int[] markerClasses,
      int classes,
      int minPerClass,
      double[] costs,
      double budget) {
    this.size = size;
    all = IntStream.range(0, costs.length).toArray();
    this.included = included;
    this.markerClasses = markerClasses;
    this.classes = classes;
    this.minPerClass = minPerClass;
    this.costs = costs;
    // So that 0.1 + 0.2 fits a budget of 0.3.
    this.budget = budget * (1 + 1e-12);
  }

  int size() {
    return size;
  }

  public int[] included() {
    return included.clone();
  }

  /** The features that a panel may take beside these. */
  public int[] others(int[] panel) {
    return Indices.without(all, panel);
  }

  boolean budgeted() {
    return Double.isFinite(budget);
  }

  /** Whether any features of the right number will do. */
  boolean sizeAlone() {
    return minPerClass == 0 && !budgeted();
  }

  double cost(int feature) {
    return costs[feature];
  }

  /** The budget that these features leave. */
  double left(int[] features) {
    return budget - cost(features);
  }

  public double cost(int[] features) {
    return IntStream.of(features).mapToDouble(feature -> costs[feature]).sum();
  }

  /** How many more markers each class needs. */
  private int[] deficits(int[] chosen) {
    int[] deficits = new int[classes];
    Arrays.fill(deficits, minPerClass);
    for (int feature : chosen) {
      deficits[markerClasses[feature]] = Math.max(0, deficits[markerClasses[feature]] - 1);
    }
    return deficits;
  }

  /** Whether these features are a panel as they stand. */
  public boolean metBy(int[] panel) {
    return Indices.without(included, panel).length == 0
        && (budgeted() ? panel.length > 0 && panel.length <= size : panel.length == size)
        && left(panel) >= 0
        && IntStream.of(deficits(panel)).sum() == 0;
  }

  /**
   * The candidates of greatest total value that complete a panel, if cost is no object. These sets
   * are the bases of a matroid, so taking the best markers first and then the best of the rest is
   * exact. Empty if there are too few.
   */
  Optional<int[]> best(int[] chosen, int[] candidates, IntToDoubleFunction value) {
    int[] deficits = deficits(chosen);
    int[] markers = markers(candidates, deficits, value);
    int free = size - chosen.length - markers.length;
    if (free < 0 || markers.length < IntStream.of(deficits).sum()) {
      return Optional.empty();
    }
    int[] taken = markers;
    int[] rest =
        IntStream.of(Indices.top(candidates, free + taken.length, value))
            .filter(
                feature ->
                    !Indices.contains(taken, feature)
                        && (!budgeted() || value.applyAsDouble(feature) > 0))
            .limit(free)
            .toArray();
    return rest.length == free || budgeted()
        ? Optional.of(Indices.with(taken, rest))
        : Optional.empty();
  }

  private int[] markers(int[] candidates, int[] counts, IntToDoubleFunction value) {
    int[] markers = {};
    for (int c = 0; c < classes; c++) {
      int wanted = c;
      if (counts[c] > 0) {
        markers =
            Indices.with(
                markers,
                Indices.top(
                    candidates,
                    counts[c],
                    feature ->
                        markerClasses[feature] == wanted
                            ? value.applyAsDouble(feature)
                            : Double.NEGATIVE_INFINITY));
      }
    }
    return markers;
  }

  /** For each class, so many times the markers that it needs. */
  int[] bestMarkers(int[] candidates, int times, IntToDoubleFunction value) {
    return markers(
        candidates,
        IntStream.of(deficits(new int[0])).map(needed -> times * needed).toArray(),
        value);
  }

  /** The cheapest candidates that complete a panel, whether or not the budget allows them. */
  public Optional<int[]> cheapest(int[] chosen, int[] candidates) {
    return best(chosen, candidates, feature -> -costs[feature]);
  }

  /** Which candidates can join the chosen ones, and still leave a way to complete the panel. */
  IntPredicate addable(int[] chosen, int[] candidates) {
    int[] deficits = deficits(chosen);
    boolean room = chosen.length + IntStream.of(deficits).sum() < size;
    int[] reserved = budgeted() ? cheapest(chosen, candidates).orElse(new int[0]) : new int[0];
    double spare = left(chosen) - cost(reserved);
    double[] dearest = new double[classes];
    for (int feature : reserved) {
      dearest[markerClasses[feature]] = Math.max(dearest[markerClasses[feature]], costs[feature]);
    }
    // A marker that its class still needs takes the place of the dearest one that was reserved.
    return feature ->
        (room || deficits[markerClasses[feature]] > 0)
            && costs[feature] - dearest[markerClasses[feature]] <= spare;
  }

  /** Whether the budget buys some panel. */
  public boolean affordable() {
    int[] others = others(included);
    return cheapest(included, others)
        .filter(more -> cost(more) <= left(included))
        .filter(
            more ->
                included.length + more.length > 0
                    || IntStream.of(others).anyMatch(addable(included, others)))
        .isPresent();
  }
}
