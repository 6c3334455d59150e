package org.discern.engine.result;

import java.util.List;
import org.discern.api.selection.SelectionRequest;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.ValidationResult;
import org.discern.evaluation.result.ValidationRun;

/**
 * A cross-validation of selecting a set and classifying by it.
 *
 * @param request what each fold was asked, with the defaults filled in. Its limits are for one
 *     fold.
 */
public record SetEvaluation(
    SelectionRequest request, ValidationRun run, List<SetFold> folds, Performance performance)
    implements ValidationResult {
  /** The sets of the folds that have an answer. */
  public List<SetFold.ChosenSet> sets() {
    return folds.stream().flatMap(fold -> fold.set().stream()).toList();
  }
}
