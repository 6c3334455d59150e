package org.discern.panel.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelDraft;
import org.discern.panel.data.Indices;
import org.discern.panel.model.Factor;
import org.discern.panel.model.Loss;
import org.discern.panel.model.Point;

/** A panel in the making, among a working set. */
public final class Draft implements PanelDraft {
  /** Of the features that promise most, at most this many are tried exactly. */
  private static final int TRIALS = 24;

  private final Constraints constraints;
  private final int[] listed;
  private final Factor factor;
  private final double[] gains;
  private int[] features;

  public Draft(Loss loss, Constraints constraints, int[] listed, int[] start) {
    this.constraints = constraints;
    this.listed = Indices.with(listed, start);
    factor = loss.among(this.listed).at(Point.of(start));
    gains = new double[loss.features()];
    features = start;
  }

  @Override
  public int[] features() {
    return features.clone();
  }

  @Override
  public double loss() {
    return factor.loss();
  }

  @Override
  public void add(int feature) {
    if (Indices.contains(features, feature)) {
      throw new IllegalArgumentException("the draft has the feature " + feature + " already");
    }
    factor.add(feature, 1);
    features = Indices.with(features, feature);
  }

  @Override
  public void remove(int feature) {
    factor.remove(feature);
    features = Indices.without(features, feature);
  }

  @Override
  public List<Addition> bestAdditions(int count, double cutoff) {
    return best(count, cutoff, Math.max(count, TRIALS), features.length + 1 < constraints.size());
  }

  /** The best of all, if its loss is below the cutoff. */
  Optional<Addition> bestAddition(double cutoff) {
    return best(1, cutoff, listed.length, false).stream().findFirst();
  }

  private int[] priced() {
    int[] others = Indices.without(listed, features);
    factor.greatestFalls(others, gains);
    return others;
  }

  /**
   * While room is left for more, a feature must also be worth its cost, at the price that the
   * budget has.
   */
  private List<Addition> best(int count, double cutoff, int trials, boolean thrifty) {
    int[] others = priced();
    double price =
        thrifty && constraints.budgeted()
            ? LinearOptimum.of(constraints, features, others, gains)
                .map(rest -> rest.price)
                .orElse(0.0)
            : 0;
    double now = loss();
    IntPredicate addable = constraints.addable(features, others);
    IntToDoubleFunction promise =
        feature ->
            now - gains[feature] < cutoff && addable.test(feature)
                ? gains[feature] - price * constraints.cost(feature)
                : Double.NEGATIVE_INFINITY;
    ToDoubleFunction<Addition> priced =
        addition -> addition.loss() + price * constraints.cost(addition.feature());
    List<Addition> best = new ArrayList<>();
    for (int feature : Indices.top(others, trials, promise)) {
      // No feature lowers the loss by more than its gain, so none of the rest can win.
      if (best.size() >= count
          && now - promise.applyAsDouble(feature) >= priced.applyAsDouble(best.get(count - 1))) {
        break;
      }
      double loss = factor.lossWith(feature);
      if (loss < cutoff) {
        best.add(new Addition(feature, loss));
        best.sort(Comparator.comparingDouble(priced));
      }
    }
    return List.copyOf(best.subList(0, Math.min(count, best.size())));
  }

  @Override
  public Optional<int[]> completed() {
    if (constraints.metBy(features)) {
      return Optional.of(features());
    }
    int[] others = priced();
    return LinearOptimum.of(constraints, features, others, gains)
        .map(rest -> Indices.with(features, rest.feasible))
        .filter(constraints::metBy)
        .or(
            () ->
                IntStream.of(others)
                    .filter(constraints.addable(features, others))
                    .mapToObj(feature -> Indices.with(features, feature))
                    .filter(constraints::metBy)
                    .findFirst());
  }
}
