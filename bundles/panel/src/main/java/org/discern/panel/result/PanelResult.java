package org.discern.panel.result;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.discern.api.panel.Panel;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.Service;
import org.discern.api.table.Origin;

/**
 * A panel with all that is saved of it. Nothing in it grows with the number of samples.
 *
 * @param targeted for a panel from normalised counts, the model for counts of its genes alone
 */
public record PanelResult(
    PanelRequest request,
    Input input,
    List<ChosenFeature> features,
    LossBound bound,
    PanelChecks checks,
    PanelModel model,
    Optional<PanelModel> targeted,
    Outcome outcome)
    implements Panel {
  /**
   * The table.
   *
   * @param classSizes by name, in order
   * @param allowed the number of features and differences that a panel could take, and so those
   *     that the bound holds for
   * @param differencesAmong the features between which differences were formed, if the table has
   *     too many to take all; else empty
   * @param assayNoise the variance that was added to each numeric feature, in its own units
   * @param lineages the coarse class of each class; empty if there is no hierarchy
   */
  public record Input(
      Origin origin,
      Map<String, Integer> classSizes,
      int featuresRead,
      int allowed,
      List<String> differencesAmong,
      double assayNoise,
      Map<String, String> lineages) {
    public int samples() {
      return classSizes.values().stream().mapToInt(size -> size).sum();
    }
  }

  /** Why the search ended. */
  public enum Ending {
    /** No better panel is left. For a scored list, the bound is then the least loss. */
    PROOF,
    /** The gap that was asked for, or the default one, is reached. */
    GAP,
    /** No gap was asked for, and the fixed amount of work is done. */
    EFFORT,
    TIME_LIMIT,
    WORK_LIMIT,
    CANCELLED
  }

  /**
   * How the job went.
   *
   * @param work in the unit of {@link PanelRequest#workLimit}
   */
  public record Outcome(
      Ending ending,
      Duration solveTime,
      long work,
      List<Service> heuristics,
      List<String> warnings) {}

  @Override
  public OptionalDouble heldOutAccuracy() {
    return model.calibration().balancedAccuracy();
  }

  @Override
  public double loss() {
    return bound.loss();
  }

  @Override
  public double lossLowerBound() {
    return bound.value();
  }

  @Override
  public double chanceLoss() {
    return bound.chance();
  }

  @Override
  public List<String> warnings() {
    return outcome.warnings();
  }

  public PanelResult withWarning(String warning) {
    List<String> more = Stream.concat(warnings().stream(), Stream.of(warning)).toList();
    Outcome warned =
        new Outcome(
            outcome.ending(), outcome.solveTime(), outcome.work(), outcome.heuristics(), more);
    return new PanelResult(request, input, features, bound, checks, model, targeted, warned);
  }
}
