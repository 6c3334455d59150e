package org.discern.api.selection;

import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** Finds the smallest feature set of a table. Thread-safe. */
@ProviderType
public interface FeatureSelector {
  /** Starts to discretize the table and to solve it, and returns at once. */
  Job submit(Table table, SelectionRequest request);
}
