package org.discern.evaluation.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the folds of a cross-validation say together about one way of choosing features.
 *
 * @param confusion of all folds together, which gives the scores
 * @param repeats the balanced accuracy of each whole repeat
 * @param spread their standard deviation; empty with fewer than two
 * @param answered the number of folds that have an answer
 * @param chosen each feature that some fold chose, the most frequent first
 * @param stability Nogueira's index over all folds, where one with no answer chose the empty set: 1
 *     if all chose one set, near 0 for sets drawn at random. Empty with fewer than two folds, or if
 *     they all chose no feature or every feature.
 */
public record Performance(
    Confusion confusion,
    List<Double> repeats,
    OptionalDouble spread,
    int answered,
    List<Frequency> chosen,
    OptionalDouble stability,
    Optional<PermutationTest> permutationTest) {
  /** A feature, and the number of folds that chose it. */
  public record Frequency(String feature, int folds) {}

  /**
   * The same cross-validation with shuffled classes.
   *
   * @param scores the balanced accuracy of each permutation that ended; at least one. Of several
   *     sizes it is the best one's, so that trying many cannot buy significance.
   * @param mean of the scores
   * @param pValue (1 + the scores that are no less than the real one) / (1 + the scores)
   */
  public record PermutationTest(List<Double> scores, double mean, double pValue) {}

  /** The share of the folds with an answer that chose a feature. */
  public double share(Frequency frequency) {
    return (double) frequency.folds() / answered;
  }
}
