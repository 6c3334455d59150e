package org.discern.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.panel.PanelRequest;
import org.discern.audit.PanelCandidates.Candidate;

/**
 * The bound that a certificate shows: the least of the loss's tangent plane over all allowed
 * panels. It reads each candidate once, and keeps a few numbers of it.
 */
final class PanelBound {
  /** The fall is that of the loss, for each unit of the candidate. */
  private record Slope(double fall, double cost, int marks, boolean included) {}

  private final PanelRequest request;
  private final int classes;
  private final List<Slope> slopes;

  /** The tangent plane's value for a panel with no features. */
  private final double intercept;

  /** The scores are those of the certificate's point. */
  PanelBound(PanelRequest request, PanelLoss loss, PanelCandidates candidates, double[][] scores) {
    this.request = request;
    classes = loss.classes.size();
    double[][] descent = loss.descent(scores);
    intercept =
        loss.loss(scores)
            + IntStream.range(0, scores.length).mapToDouble(i -> dot(descent[i], scores[i])).sum();
    MergedZeros merged = new MergedZeros(loss, descent);
    slopes =
        candidates.all().parallelStream()
            .filter(candidates::allowed)
            .map(
                candidate ->
                    slope(
                        candidates,
                        candidate,
                        candidate.sparse()
                            ? merged.of(candidate.feature())
                            : new MergedZeros.Column(loss, candidate.values(loss.rows), descent)))
            .toList();
  }

  private Slope slope(PanelCandidates candidates, Candidate candidate, MergedZeros.Column column) {
    PanelLoss.Contribution own =
        column.loss().contribution(column.values(), candidate.feature().nominal());
    double fall = 0;
    double[] scores = new double[classes];
    for (int i = 0; i < column.values().length; i++) {
      Arrays.fill(scores, 0);
      own.addTo(scores, i, 1);
      fall += dot(column.descent()[i], scores);
    }
    return new Slope(
        fall,
        request.budget().isPresent() ? candidates.cost(candidate) : 0,
        own.marks,
        candidates.included(candidate));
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

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int c = 0; c < first.length; c++) {
      sum += first[c] * second[c];
    }
    return sum;
  }
}
