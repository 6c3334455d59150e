package org.discern.panel.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.saved.Key;

/** All that classifying new samples takes. */
public record PanelModel(
    @Key.Inline PanelClassifier classifier,
    @Key.After("calibration") TrainingReference reference,
    @Key.Inline Calibration calibration) {
  /**
   * What held-out samples showed of the classifier.
   *
   * @param temperature the factor on its scores, above 0 and at most 1
   * @param balancedAccuracy empty if no sample was held out
   * @param alarm empty if too few were
   */
  public record Calibration(
      double temperature,
      @Key("heldOutAccuracy") OptionalDouble balancedAccuracy,
      Optional<Alarm> alarm,
      @Key.OmitEmpty Optional<Threshold> threshold) {
    /** Scores that are multiplied by this keep their order, and give about equal probabilities. */
    public static final double LEAST_TEMPERATURE = 0.01;

    public static final Calibration NONE =
        new Calibration(1, OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  /**
   * When a sample is marked as unlike every training class.
   *
   * @param above the {@link Surprise} that it must exceed
   * @param falseAlarms the share of samples like the training samples that do
   */
  public record Alarm(double above, double falseAlarms) {}
}
