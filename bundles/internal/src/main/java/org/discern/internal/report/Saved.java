package org.discern.internal.report;

import java.util.List;
import org.discern.api.table.ReadOptions;

/** What {@code select} or {@code panel} saved. */
public sealed interface Saved permits SavedResult, SavedPanel {
  /** What the user said about the table. */
  ReadOptions readOptions();

  /** The names of the chosen features. */
  List<String> featureNames();

  /** Whether the content is as it was saved. */
  boolean checksumHolds();
}
