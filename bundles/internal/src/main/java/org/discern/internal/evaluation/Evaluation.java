package org.discern.internal.evaluation;

import java.util.List;
import org.discern.api.selection.SelectionRequest;

/**
 * A cross-validation of selecting a set and classifying by it.
 *
 * @param request what each fold was asked, with the defaults filled in. Its limits are for one
 *     fold.
 */
public record Evaluation(
    SelectionRequest request, ValidationRun run, List<Fold> folds, Performance performance)
    implements Validated {
  /** The sets of the folds that have an answer. */
  public List<Fold.ChosenSet> sets() {
    return folds.stream().flatMap(fold -> fold.set().stream()).toList();
  }
}
