package org.discern.panel.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.discern.api.selection.Service;
import org.discern.evaluation.outcome.Interval;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.evaluation.outcome.OutcomeFigures;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.saved.Key;

/**
 * A panel for a number or for survival, key by key as it is saved.
 *
 * @param used the samples that have the outcome and every covariate
 * @param shrinkage the factor on the fitted weights, which the held-out samples showed to be right
 */
public record RegressionPanel(
    OutcomeColumns outcome,
    Optional<Validation> heldOut,
    int samples,
    int used,
    @Key.OmitEmpty OptionalInt events,
    int featuresRead,
    int allowed,
    int k,
    double loss,
    double lossLowerBound,
    double chanceLoss,
    double gap,
    String status,
    PanelResult.Ending ending,
    List<String> warnings,
    List<Chosen> features,
    LinearModel model,
    double shrinkage,
    TrainingReference reference,
    List<Service> heuristics,
    Certificate proof) {
  /**
   * How the way of choosing does on samples that had no part in it.
   *
   * @param covariatesAlone the main figure of a model with no panel
   * @param sizes those that were tried, if the size was to be chosen
   */
  public record Validation(
      @Key.Inline OutcomeFigures figures,
      boolean beatsChance,
      int folds,
      Optional<String> group,
      @Key.OmitEmpty Optional<Interval> covariatesAlone,
      @Key.OmitEmpty List<OfSize> sizes) {}

  /** The main figure of one size. */
  public record OfSize(int size, @Key.Inline Interval score) {}

  /** A feature, and the number of folds that chose it too. */
  public record Chosen(
      String name,
      @Key.OmitEmpty @Key.Sorted Map<String, String> annotations,
      int folds,
      double lossWithout,
      boolean included,
      @Key.OmitEmpty OptionalDouble cost,
      List<ChosenFeature.Substitute> substitutes) {}

  /** As in {@link LossBound}. */
  public record Certificate(
      double certified, long nodes, double budgetPrice, @Key.Sorted Map<String, Double> point) {}

  public RegressionPanel withWarning(String warning) {
    return new RegressionPanel(
        outcome,
        heldOut,
        samples,
        used,
        events,
        featuresRead,
        allowed,
        k,
        loss,
        lossLowerBound,
        chanceLoss,
        gap,
        status,
        ending,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        features,
        model,
        shrinkage,
        reference,
        heuristics,
        proof);
  }
}
