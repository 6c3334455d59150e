package org.discern.internal.coverage;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.discern.api.Budget;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Which features cover which pairs. A feature covers a pair of different classes if it separates
 * it, and a pair of one class if it joins it. Immutable.
 *
 * <p>Samples and features are numbered in an order that does not depend on the table's. A scan
 * spends its budget, but stops only for the deadline or a cancellation, and is then empty.
 */
@ProviderType
public interface CoverageModel {
  int samples();

  int features();

  /** The table's row of a sample. */
  int row(int sample);

  /** The table's column of a feature. */
  int column(int feature);

  boolean sameClass(SamplePair pair);

  BitSet covering(SamplePair pair);

  Optional<Capacity> capacity(Budget budget);

  Optional<Shortfall> shortfall(Demand demand, Budget budget);

  /** Counts a set over all pairs, in integers. */
  Optional<Recount> recount(BitSet set, Demand demand, Wanted wanted, Budget budget);

  /** The wanted pairs at a fractional point, least surplus first. */
  Optional<List<SamplePair>> tightest(double[] point, Demand demand, Wanted wanted, Budget budget);

  /** A new, empty working set. */
  WorkingSet workingSet();
}
