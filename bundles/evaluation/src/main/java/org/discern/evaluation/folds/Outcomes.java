package org.discern.evaluation.folds;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.discern.api.Message;
import org.discern.evaluation.result.FoldResult;

/**
 * What the tasks of a cross-validation gave, as plain data: those that ran to their end, in order.
 *
 * @param folds at least one
 * @param breakdown why no more tasks were begun, if a service failed
 */
public record Outcomes<F extends FoldResult>(
    List<Procedure.Outcome<F>> folds, List<Permuted> permutations, Optional<Message> breakdown) {
  /**
   * All folds of one permutation.
   *
   * @param score the balanced accuracy of its best variant
   * @param unanswered the folds in which no variant has an answer
   */
  public record Permuted(double score, long unanswered, boolean timedOut, Set<String> warnings) {}

  /** One result of each fold. */
  public List<F> each(Function<Procedure.Outcome<F>, F> which) {
    return folds.stream().map(which).toList();
  }

  public boolean timedOut() {
    return folds.stream().anyMatch(Procedure.Outcome::timedOut)
        || permutations.stream().anyMatch(Permuted::timedOut);
  }
}
