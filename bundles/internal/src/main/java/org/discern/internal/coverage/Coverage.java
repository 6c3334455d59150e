package org.discern.internal.coverage;

import java.util.BitSet;
import org.discern.api.discretize.DiscreteTable;
import org.osgi.annotation.versioning.ProviderType;

/** Builds coverage models. Thread-safe. */
@ProviderType
public interface Coverage {
  /**
   * The model of a table whose samples all have a class, without the excluded columns. Its scans
   * use so many threads.
   */
  CoverageModel model(DiscreteTable table, BitSet excluded, int threads);
}
