package org.discern.internal.evaluation;

import java.util.List;

/** What the results of all cross-validations have. */
public interface Validated {
  ValidationRun run();

  /** Those that ended, in order; at least one. */
  List<? extends FoldResult> folds();

  Performance performance();
}
