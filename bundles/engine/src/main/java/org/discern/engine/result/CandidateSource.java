package org.discern.engine.result;

import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** The engine's discretization, which the audit repeats. Thread-safe. */
@ProviderType
public interface CandidateSource {
  /**
   * The candidates that a job with this request would choose from. There may be none.
   *
   * @throws DiscernException if the discretizer is unknown, or the table has fewer than two classes
   *     or a sample with none
   */
  DiscreteTable discretize(Table table, SelectionRequest request);
}
