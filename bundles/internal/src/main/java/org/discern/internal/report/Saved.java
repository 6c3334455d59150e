package org.discern.internal.report;

import java.util.List;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;

/** A result of any kind, as its file has it. */
public interface Saved {
  /** The command that made it. */
  String kind();

  /** The options that read its table as it was read then. */
  ReadOptions readOptions();

  Origin origin();

  /** The names of the chosen features. */
  List<String> featureNames();

  List<String> warnings();

  /** The files that it was made from, beside the table and its sample sheet. */
  default List<String> otherInputs() {
    return List.of();
  }

  /** Whether the content is as it was saved. */
  boolean checksumHolds();
}
