package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import org.discern.evaluation.outcome.Interval;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.saved.Key;

/**
 * The cross-validation of panels for a number or survival, key by key as it is written. Each figure
 * is the median over the repeats.
 *
 * @param heldOut allows for the choice of the size. Its curves and points are the first repeat's
 * @param features those of the recommended size, by the share of all folds that chose them
 */
public record RegressionEvaluation(
    OutcomeColumns outcome,
    int repeats,
    int recommendedSize,
    RegressionPanel.Validation heldOut,
    List<OfSize> sizes,
    List<Share> features,
    List<String> warnings) {
  /** The score is R² or the concordance. */
  public record OfSize(
      int size,
      Optional<Interval> score,
      @Key.OmitEmpty Optional<Interval> error,
      @Key.OmitEmpty Optional<Interval> hazardRatio) {}

  public record Share(String name, double share) {}
}
