package org.discern.internal.report;

import java.util.List;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.internal.transfer.TrainingReference;

/** What {@code select} or {@code panel} saved. */
public sealed interface Saved permits SavedResult, SavedPanel {
  /** The options that read its table as it was read then. */
  ReadOptions readOptions();

  Origin origin();

  /** What it keeps of the training samples. */
  TrainingReference reference();

  /** The names of the chosen features. */
  List<String> featureNames();

  /** Whether the content is as it was saved. */
  boolean checksumHolds();
}
