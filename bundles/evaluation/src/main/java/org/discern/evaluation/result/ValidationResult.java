package org.discern.evaluation.result;

import java.util.List;

/** What the results of all cross-validations have. */
public interface ValidationResult {
  ValidationRun run();

  /** Those that ended, in order; at least one. */
  List<? extends FoldResult> folds();

  Performance performance();
}
