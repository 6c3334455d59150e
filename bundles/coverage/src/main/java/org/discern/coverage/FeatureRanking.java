package org.discern.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;

/**
 * The features by the number of pairs that they cover, the strongest first, and equals by name. In
 * a word of ranks the strongest is the lowest bit. Immutable.
 */
final class FeatureRanking {
  /** All features, by rank. */
  final SampleBits bits;

  final CanonicalOrder order;

  private final DiscreteTable source;
  private final FeatureBits table;
  private final int[] features;
  private final int[] stronger;

  private FeatureRanking(
      DiscreteTable source, CanonicalOrder order, FeatureBits table, long[] covered) {
    this.source = source;
    this.order = order;
    this.table = table;
    // A key holds both the place of a feature's count among all counts and the feature.
    long[] sorted = covered.clone();
    Arrays.sort(sorted);
    long[] keys = new long[covered.length];
    for (int j = 0; j < keys.length; j++) {
      keys[j] = ((long) -Arrays.binarySearch(sorted, covered[j]) << Integer.SIZE) | j;
    }
    Arrays.sort(keys);
    features = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      features[rank] = (int) keys[rank];
    }
    stronger = new int[features.length];
    for (int rank = 1; rank < features.length; rank++) {
      stronger[rank] =
          covered[features[rank]] == covered[features[rank - 1]] ? stronger[rank - 1] : rank;
    }
    bits = table.pack(features);
  }

  /**
   * Takes a few steps for each cell of the table. Empty if the deadline or a cancellation came
   * first.
   */
  static Optional<FeatureRanking> of(
      DiscreteTable source, CanonicalOrder order, FeatureBits table, Budget budget) {
    long[] covered = new long[order.columns.length];
    int[] levels = new int[order.rows.length];
    for (int j = 0; j < covered.length; j++) {
      if (budget.expired()) {
        return Optional.empty();
      }
      DiscreteFeature feature = source.features().get(order.columns[j]);
      for (int sample = 0; sample < levels.length; sample++) {
        levels[sample] = feature.level(order.rows[sample]) - DiscreteFeature.MISSING;
      }
      int[] counts = new int[feature.candidate().levels() + 1];
      Alike inClass = Alike.within(order.classEnd, levels, counts);
      Alike inBatch = Alike.within(order.batchEnd, levels, counts);
      covered[j] = inClass.equal() + inBatch.unequal() - inClass.unequal();
      budget.spend(6L * levels.length);
    }
    return Optional.of(new FeatureRanking(source, order, table, covered));
  }

  /** The pairs within groups whose levels are both known. Level 0 stands for a missing one. */
  private record Alike(long equal, long unequal) {
    /** The counts are all 0 before and after. */
    static Alike within(int[] groupEnd, int[] levels, int[] counts) {
      long equal = 0;
      long pairs = 0;
      for (int from = 0; from < levels.length; from = groupEnd[from]) {
        int to = groupEnd[from];
        for (int sample = from; sample < to; sample++) {
          equal += counts[levels[sample]]++;
        }
        long missing = counts[0];
        long known = to - from - missing;
        equal -= missing * (missing - 1) / 2;
        pairs += known * (known - 1) / 2;
        if (counts.length <= to - from) {
          Arrays.fill(counts, 0);
        } else {
          for (int sample = from; sample < to; sample++) {
            counts[levels[sample]] = 0;
          }
        }
      }
      return new Alike(equal, pairs - equal);
    }
  }

  int size() {
    return features.length;
  }

  /** The ranks below this one cover more pairs than the given rank. */
  int strongerThan(int rank) {
    return stronger[rank];
  }

  String name(int rank) {
    return source.features().get(order.columns[features[rank]]).candidate().name();
  }

  BitSet ranksOf(BitSet set) {
    BitSet ranks = new BitSet();
    for (int rank = 0; rank < features.length; rank++) {
      if (set.get(features[rank])) {
        ranks.set(rank);
      }
    }
    return ranks;
  }

  BitSet featuresOf(BitSet ranks) {
    BitSet set = new BitSet();
    for (int rank = ranks.nextSetBit(0); rank >= 0; rank = ranks.nextSetBit(rank + 1)) {
      set.set(features[rank]);
    }
    return set;
  }

  SampleBits pack(BitSet ranks) {
    return table.pack(featuresOf(ranks).stream().toArray());
  }

  boolean covers(int rank, int a, int b) {
    return bits.covers(rank, a, b, b < order.classEnd[a]);
  }

  /** One word of the ranks that cover a pair. */
  long covering(int word, int a, int b) {
    return bits.covering(word, a, b, b < order.classEnd[a]);
  }
}
