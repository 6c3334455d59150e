package org.discern.internal.coverage;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.discern.api.discretize.DiscreteTable;
import org.osgi.annotation.versioning.ProviderType;

/** Builds coverage models. Thread-safe. */
@ProviderType
public interface Coverage {
  /**
   * The model of a table whose samples all have a class, without the excluded columns. Its scans
   * use so many threads.
   */
  default CoverageModel model(DiscreteTable table, BitSet excluded, int threads) {
    return model(table, Collections.nCopies(table.samples().size(), ""), excluded, threads);
  }

  /** The model in which only samples of one batch are paired, given the batch of each row. */
  CoverageModel model(DiscreteTable table, List<String> batches, BitSet excluded, int threads);
}
