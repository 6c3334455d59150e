package org.discern.internal.engine;

import java.util.List;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** The engine's steps short of a whole selection. Thread-safe. */
@ProviderType
public interface Workbench {
  /** What is installed now, by kind and then by rank. */
  List<PluginEntry> plugins();

  /**
   * The candidates that a job with this request would choose from. There may be none.
   *
   * @throws DiscernException if the discretizer is unknown, or the table has fewer than two classes
   *     or a sample with none
   */
  DiscreteTable discretize(Table table, SelectionRequest request);
}
