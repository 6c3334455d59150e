package org.discern.coverage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.discern.internal.coverage.PairQuery;
import org.discern.internal.coverage.SamplePair;

/**
 * Collects the pairs of least surplus. Each sample keeps its own few, so that one outlier cannot
 * crowd out the rest, and memory stays linear in the samples.
 */
final class TightestPairs {
  private record Entry(double surplus, int first, int second) {}

  private static final Comparator<Entry> TIGHTEST_FIRST =
      Comparator.comparingDouble(Entry::surplus)
          .thenComparingInt(Entry::first)
          .thenComparingInt(Entry::second);

  private final PairQuery wanted;
  private final int kept;
  private final double[] surpluses;
  private final int[] partners;
  private final double[] thresholds;

  TightestPairs(int samples, PairQuery wanted) {
    this.wanted = wanted;
    kept = Math.min(wanted.perSample(), samples);
    surpluses = new double[samples * kept];
    partners = new int[samples * kept];
    thresholds = new double[samples];
    Arrays.fill(surpluses, wanted.below());
    Arrays.fill(thresholds, wanted.below());
  }

  /** Whether a pair with this surplus would be kept. */
  boolean wants(int a, int b, double surplus) {
    return surplus < thresholds[a] || surplus < thresholds[b];
  }

  void offer(int a, int b, double surplus) {
    insert(a, b, surplus);
    insert(b, a, surplus);
  }

  /** No pair with this much surplus is wanted. */
  double below() {
    return wanted.below();
  }

  /** Takes in what was collected from other pairs. */
  void merge(TightestPairs other) {
    for (int at = 0; at < surpluses.length; at++) {
      insert(at / kept, other.partners[at], other.surpluses[at]);
    }
  }

  private void insert(int sample, int partner, double surplus) {
    if (surplus >= thresholds[sample]) {
      return;
    }
    int first = sample * kept;
    int at = first + kept - 1;
    for (; at > first && surpluses[at - 1] > surplus; at--) {
      surpluses[at] = surpluses[at - 1];
      partners[at] = partners[at - 1];
    }
    surpluses[at] = surplus;
    partners[at] = partner;
    thresholds[sample] = surpluses[first + kept - 1];
  }

  List<SamplePair> pairs() {
    PriorityQueue<Entry> entries = new PriorityQueue<>(TIGHTEST_FIRST);
    for (int at = 0; at < surpluses.length; at++) {
      if (surpluses[at] < wanted.below()) {
        entries.add(
            new Entry(
                surpluses[at],
                Math.min(at / kept, partners[at]),
                Math.max(at / kept, partners[at])));
      }
    }
    Set<SamplePair> pairs = new LinkedHashSet<>();
    int[] uses = new int[thresholds.length];
    while (!entries.isEmpty() && pairs.size() < wanted.most()) {
      Entry entry = entries.remove();
      if (uses[entry.first()] < kept
          && uses[entry.second()] < kept
          && pairs.add(new SamplePair(entry.first(), entry.second()))) {
        uses[entry.first()]++;
        uses[entry.second()]++;
      }
    }
    return List.copyOf(pairs);
  }
}
