package org.discern.internal.table;

import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Discretizes a table and keeps the features that are left with two levels or more. Thread-safe.
 */
@ProviderType
public interface CandidateFilter {
  /**
   * Fits the cuts on a table whose samples all have a class. The candidates come in the table's
   * order, the differences last.
   *
   * @param budget polled for cancellation only
   * @throws DiscernException if the table is too large, the discretizer breaks its contract, or the
   *     budget is cancelled
   */
  DiscreteTable fit(
      Table table, Discretizer discretizer, boolean differences, int threads, Budget budget);

  /**
   * For rows of a table, a filter for their part of it, with any classes. These filters share what
   * does not depend on the classes.
   */
  default Function<int[], CandidateFilter> forParts(Table whole) {
    return rows -> this;
  }
}
