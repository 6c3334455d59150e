package org.discern.internal.evaluation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;

/**
 * A cross-validation of the whole pipeline.
 *
 * @param request what each fold was asked, with the defaults filled in. Its limits are for one
 *     fold.
 * @param protocol as it was run, with fewer folds than were asked for if the samples allow no more
 * @param folds those that ended, in order; at least one
 * @param confusion of all those folds together, which gives the scores
 * @param repeats the balanced accuracy of each whole repeat
 * @param spread their standard deviation; empty with fewer than two
 * @param chosen each feature that some fold chose, the most frequent first
 * @param stability Nogueira's index over all folds, where one with no answer chose the empty set: 1
 *     if all chose one set, near 0 for sets drawn at random. Empty with fewer than two folds, or if
 *     they all chose no feature or every feature.
 * @param complete false if it was interrupted, or lost a plug-in that it needs
 * @param warnings what the user should know, each a full sentence
 */
public record Evaluation(
    SelectionRequest request,
    Protocol protocol,
    Origin origin,
    Samples samples,
    int featuresRead,
    List<Fold> folds,
    Confusion confusion,
    List<Double> repeats,
    OptionalDouble spread,
    List<Frequency> chosen,
    OptionalDouble stability,
    Optional<PermutationTest> permutationTest,
    boolean complete,
    Duration time,
    List<String> warnings) {
  public Evaluation {
    folds = List.copyOf(folds);
    repeats = List.copyOf(repeats);
    chosen = List.copyOf(chosen);
    warnings = List.copyOf(warnings);
  }

  /** A feature, and the number of folds that chose it. */
  public record Frequency(String feature, int folds) {}

  /**
   * The same cross-validation with shuffled classes.
   *
   * @param scores the balanced accuracy of each permutation that ended; at least one
   * @param mean of the scores
   * @param pValue (1 + the scores that are no less than the real one) / (1 + the scores)
   */
  public record PermutationTest(List<Double> scores, double mean, double pValue) {
    public PermutationTest {
      scores = List.copyOf(scores);
    }
  }

  /** The sets of the folds that have an answer. */
  public List<Fold.ChosenSet> sets() {
    return folds.stream().flatMap(fold -> fold.set().stream()).toList();
  }

  /** The share of the folds with an answer that chose a feature. */
  public double share(Frequency frequency) {
    return (double) frequency.folds() / sets().size();
  }
}
