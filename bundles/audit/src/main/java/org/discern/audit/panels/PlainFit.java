package org.discern.audit.panels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.discern.evaluation.outcome.Outcome;

/**
 * The residuals of a number or of survival, which are also the slopes of the model's objective.
 * Immutable.
 */
final class PlainFit {
  /** On a covariate with a variance of 1. */
  static final double COVARIATE_PENALTY = 0.01;

  private static final int MOST_STEPS = 2000;
  private static final int HALVINGS = 60;

  /** For each sample, and in the outcome's deviations. */
  private static final double FLAT = 1e-11;

  private final Outcome outcome;
  private final int size;

  /** The samples of each time, from the first time to the last. */
  private final List<List<Integer>> times;

  /** The outcome is known in all its samples. */
  PlainFit(Outcome outcome) {
    this.outcome = outcome;
    size = outcome.values().length;
    Map<Double, List<Integer>> byTime = new TreeMap<>();
    for (int i = 0; i < size; i++) {
      byTime.computeIfAbsent(outcome.values()[i] + 0.0, any -> new ArrayList<>()).add(i);
    }
    times = List.copyOf(byTime.values());
  }

  boolean survival() {
    return outcome.survival();
  }

  /** What a model's mean score must be. */
  double centre() {
    return survival() ? 0 : Vectors.mean(outcome.values());
  }

  /** The size of an ordinary residual. */
  double unit() {
    return survival() ? 1 : Vectors.deviation(outcome.values());
  }

  /**
   * The errors, or the martingale residuals by Efron's rule. A shift of all scores changes none.
   */
  double[] residuals(double[] scores) {
    if (!survival()) {
      double[] errors = outcome.values().clone();
      Vectors.add(errors, -1, scores);
      return Vectors.centred(errors);
    }
    double[] risks = Arrays.stream(Vectors.centred(scores)).map(Math::exp).toArray();
    double[] atRisk = new double[times.size() + 1];
    for (int t = times.size() - 1; t >= 0; t--) {
      atRisk[t] = atRisk[t + 1];
      for (int i : times.get(t)) {
        atRisk[t] += risks[i];
      }
    }
    double[] residuals = new double[size];
    double hazard = 0;
    for (int t = 0; t < times.size(); t++) {
      int events = 0;
      double tied = 0;
      for (int i : times.get(t)) {
        if (outcome.event(i)) {
          events++;
          tied += risks[i];
        }
      }
      double untilEvent = hazard;
      for (int k = 0; k < events; k++) {
        double gone = (double) k / events;
        hazard += 1 / (atRisk[t] - gone * tied);
        untilEvent += (1 - gone) / (atRisk[t] - gone * tied);
      }
      for (int i : times.get(t)) {
        residuals[i] = outcome.event(i) ? 1 - risks[i] * untilEvent : -risks[i] * hazard;
      }
    }
    return residuals;
  }

  /** The residuals of a model of the covariates alone, which conjugate gradients find. */
  double[] unexplainedBy(List<double[]> covariates) {
    List<double[]> columns = covariates.stream().map(Vectors::standardised).toList();
    double[] weights = new double[columns.size()];
    double[] descent = descent(columns, weights);
    double[] direction = descent;
    double flat = Math.pow(FLAT * size * unit(), 2);
    for (int step = 0; step < MOST_STEPS && Vectors.dot(descent, descent) > flat; step++) {
      // The penalty alone would end the descent at this length.
      double far =
          Vectors.dot(descent, direction) / Vectors.dot(direction, direction) / COVARIATE_PENALTY;
      for (int halving = 0; halving < HALVINGS; halving++) {
        far /= 2;
        double[] further = weights.clone();
        Vectors.add(further, far, direction);
        if (Vectors.dot(descent(columns, further), direction) > 0) {
          weights = further;
        }
      }
      double[] next = descent(columns, weights);
      double kept =
          (Vectors.dot(next, next) - Vectors.dot(next, descent)) / Vectors.dot(descent, descent);
      double[] turned = next.clone();
      Vectors.add(turned, Math.max(0, kept), direction);
      direction = turned;
      descent = next;
    }
    return residuals(scores(columns, weights));
  }

  private double[] descent(List<double[]> columns, double[] weights) {
    double[] residuals = residuals(scores(columns, weights));
    double[] descent = new double[weights.length];
    Arrays.setAll(
        descent, k -> Vectors.dot(columns.get(k), residuals) - COVARIATE_PENALTY * weights[k]);
    return descent;
  }

  double[] scores(List<double[]> columns, double[] weights) {
    double[] scores = new double[size];
    for (int k = 0; k < weights.length; k++) {
      Vectors.add(scores, weights[k], columns.get(k));
    }
    return scores;
  }
}
