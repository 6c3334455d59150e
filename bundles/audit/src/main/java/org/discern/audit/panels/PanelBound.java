package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.discern.api.panel.PanelRequest;
import org.discern.audit.panels.PanelCandidates.Candidate;

/**
 * The bound that a certificate shows: the least of the loss's tangent plane over all allowed
 * panels. It reads each candidate once, and keeps a few numbers of it.
 */
final class PanelBound {
  /** The fall is that of the loss, for each unit of the candidate. */
  private record Slope(double fall, double cost, int marks, boolean included, boolean borderline) {}

  private final PanelRequest request;
  private final int classes;
  private final List<Slope> slopes;

  /** The tangent plane's value for a panel with no features. */
  private final double intercept;

  /** How many candidates are allowed, with those that lie on a limit on expression. */
  private final int most;

  PanelBound(PanelClaims panel, int classes, PanelLoss loss, PanelCandidates candidates) {
    request = panel.request();
    this.classes = classes;
    Map<String, Double> point = new TreeMap<>(panel.bound().point());
    ToDoubleFunction<Candidate> falls = loss.falls(point);
    intercept =
        loss.of(point)
            + point.entrySet().stream()
                .mapToDouble(
                    x ->
                        x.getValue()
                            * falls.applyAsDouble(candidates.named(x.getKey()).orElseThrow()))
                .sum();
    List<Slope> all =
        candidates.all().parallelStream()
            .filter(candidates::allowed)
            .map(
                candidate ->
                    new Slope(
                        falls.applyAsDouble(candidate),
                        request.budget().isPresent() ? candidates.cost(candidate) : 0,
                        request.minPerClass() > 0 ? candidates.marks(candidate) : 0,
                        candidates.included(candidate),
                        candidates.borderline(candidate)))
            .toList();
    most = all.size();
    // If the search left out some that lie on a limit, the result does not say which.
    slopes =
        panel.allowed() == most ? all : all.stream().filter(slope -> !slope.borderline()).toList();
  }

  /** Whether so many candidates can be allowed. */
  boolean admits(int count) {
    return slopes.size() <= count && count <= most;
  }

  /** The number of candidates that it holds for. */
  int allowed() {
    return slopes.size();
  }

  /** At a price of 0 or more for the budget. NaN if a candidate has no cost. */
  double value(double price) {
    List<Slope> ranked = new ArrayList<>(slopes);
    ranked.sort(
        Comparator.comparing((Slope slope) -> !slope.included())
            .thenComparingDouble(slope -> price * slope.cost() - slope.fall()));
    List<Slope> taken = new ArrayList<>();
    List<Slope> rest = new ArrayList<>();
    int[] markers = new int[classes];
    for (Slope slope : ranked) {
      boolean needed = markers[slope.marks()]++ < request.minPerClass() || slope.included();
      (needed ? taken : rest).add(slope);
    }
    rest.stream()
        .limit(Math.max(0, request.size() - taken.size()))
        .filter(slope -> request.budget().isEmpty() || slope.fall() > price * slope.cost())
        .forEach(taken::add);
    // Summed apart, so that a vast price cannot drown the falls in rounding.
    double fall = taken.stream().mapToDouble(Slope::fall).sum();
    double unspent = request.budget().orElse(0) - taken.stream().mapToDouble(Slope::cost).sum();
    boolean priced = slopes.stream().noneMatch(slope -> Double.isNaN(slope.cost()));
    return priced ? Math.max(0, intercept - fall - price * unspent) : Double.NaN;
  }
}
