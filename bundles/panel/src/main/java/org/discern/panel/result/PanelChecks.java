package org.discern.panel.result;

import java.util.List;
import java.util.Optional;
import org.discern.evaluation.result.Confusion;
import org.discern.internal.saved.Key;

/**
 * What a panel does on held-out samples, and on those that it was chosen from.
 *
 * @param heldOut empty if the job was cancelled first, or no fold had a panel
 * @param confusion of the panel's classifier on its own samples
 * @param suspects the samples whose labels look most wrong, the worst first; a few at most
 * @param distances of the pairs that the loss counts, the nearest first. A panel of version 0.1 has
 *     none, since its loss was a sum over samples.
 * @param noise only of a panel of version 0.1, which had no held-out score
 */
public record PanelChecks(
    Optional<HeldOut> heldOut,
    Confusion confusion,
    List<Suspect> suspects,
    Separation separation,
    List<ClassDistance> distances,
    Optional<Noise> noise) {
  /** How far the panel sets two classes apart, in standard deviations. */
  public record ClassDistance(String first, String second, double distance) {}

  /**
   * A sample that looks like another class than its own.
   *
   * @param probability that of the class that it looks like
   */
  public record Suspect(
      @Key("name") String sample,
      @Key("class") String label,
      String looksLike,
      double probability) {}

  /**
   * The panel in the terms of the (α, β)-k problem, with each feature cut at its profile's cut.
   * With batches, only two samples of one batch are a pair.
   *
   * @param alpha the fewest features in which two samples of different classes differ
   * @param beta the fewest in which two samples of one class agree
   * @param separated the share of pairs of different classes that differ in some feature
   * @param samples how many were paired
   * @param exact false if those were a random part of a large table. Then α and β are upper bounds,
   *     and the share is an estimate.
   */
  public record Separation(int alpha, int beta, double separated, int samples, boolean exact) {}

  /**
   * The same search with shuffled classes, which ends at the first shuffle that does as well.
   *
   * @param leastLoss of all the shuffles
   * @param matched whether that is no more than the real classes gave
   */
  public record Noise(int shuffles, double leastLoss, boolean matched) {}
}
