package org.discern.internal.coverage;

import java.util.BitSet;
import java.util.List;
import org.discern.api.backend.Row;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The few pairs that matter, in the order in which they came, as rows of a multicover. Not
 * thread-safe.
 */
@ProviderType
public interface WorkingSet {
  /** Adds the pairs that are not yet here, and returns those. */
  List<SamplePair> add(List<SamplePair> pairs);

  List<SamplePair> pairs();

  /** The row of any pair. */
  Row row(SamplePair pair, Demand demand);

  /** The rows of {@link #pairs}, in that order. */
  List<Row> rows(Demand demand);

  /**
   * A safe reduction: the features that every set within {@code allowed} must hold, since some pair
   * here has none to spare.
   */
  BitSet forced(BitSet allowed, Demand demand);

  /** A working set with the same pairs that grows on its own, and may go to another thread. */
  WorkingSet copy();
}
