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

  /** A sample is paired with each later one before this number, which are those of its batch. */
  int batchEnd(int sample);

  boolean sameClass(SamplePair pair);

  BitSet covering(SamplePair pair);

  Optional<Capacity> capacity(Budget budget);

  Optional<Shortfall> shortfall(Demand demand, Budget budget);

  /** Counts a set over all pairs, in integers. */
  Optional<Recount> recount(BitSet set, Demand demand, PairQuery wanted, Budget budget);

  /** The wanted pairs at a fractional point, least surplus first. */
  Optional<List<SamplePair>> tightest(
      double[] point, Demand demand, PairQuery wanted, Budget budget);

  /**
   * Swaps features of a set for others that cover more pairs, and then lists the swaps that are
   * still possible. What the budget leaves no room for is left undone.
   *
   * @param fixed the features that must stay
   * @param demand the α that the set reaches, and its exact β
   */
  SwapResult strengthen(BitSet set, BitSet fixed, Demand demand, Budget budget);

  /** A new, empty working set. */
  WorkingSet workingSet();
}
