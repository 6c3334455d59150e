package org.discern.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.discern.api.Budget;
import org.discern.api.selection.Bottleneck;
import org.discern.api.table.Samples;

/**
 * Finds what holds α* down. The scan for α* notes each sample's two nearest later partners of
 * another class. That gives α* without any one sample, and tells which few samples to count again
 * for the tightest pairs.
 */
final class NearestPartners {
  private static final int TIGHTEST_PAIRS = 10;
  private static final int MOST_SUSPECTS = 20;
  private static final int NONE = Integer.MAX_VALUE;

  private final CanonicalOrder order;
  private final SampleBits all;

  // A sample's entries are written by the one stripe that visits it.
  private final int[] nearest;
  private final int[] least;
  private final int[] secondLeast;

  NearestPartners(CanonicalOrder order, SampleBits all) {
    this.order = order;
    this.all = all;
    nearest = new int[order.rows.length];
    least = new int[order.rows.length];
    Arrays.fill(least, NONE);
    secondLeast = least.clone();
  }

  /** A stripe's extremes, which note the nearest partners on their way. */
  record Noting(NearestPartners notes, CountRange extremes) implements PairScan.Tally<Noting> {
    @Override
    public long visit(int a, int[] counts, int end) {
      notes.note(a, counts, end);
      return extremes.visit(a, counts, end);
    }

    @Override
    public void merge(Noting other) {
      extremes.merge(other.extremes);
    }
  }

  Noting tally(CountRange extremes) {
    return new Noting(this, extremes);
  }

  private void note(int a, int[] counts, int end) {
    int first = NONE;
    int second = NONE;
    for (int b = order.classEnd[a]; b < end; b++) {
      if (counts[b] < second) {
        second = Math.max(first, counts[b]);
        if (counts[b] < first) {
          first = counts[b];
          nearest[a] = b;
        }
      }
    }
    least[a] = first;
    secondLeast[a] = second;
  }

  /** After the scan. Empty if the deadline or a cancellation came first. */
  Optional<Bottleneck> bottleneck(Samples samples, Budget budget) {
    int separatedBy = separatedBy(budget);
    int[] pairs = new int[least.length];
    recount(
        separatedBy,
        budget,
        (a, b, count) -> {
          pairs[a]++;
          pairs[b]++;
        });
    // Only a sample that is in every pair at α* raises it by leaving, so any one such pair will do.
    int tightest = 0;
    for (int a = 1; a < least.length; a++) {
      tightest = least[a] < least[tightest] ? a : tightest;
    }
    List<Bottleneck.Suspect> suspects = new ArrayList<>();
    long ends = 0;
    for (int sample = 0; sample < pairs.length; sample++) {
      ends += pairs[sample];
      if (pairs[sample] > 0) {
        int without =
            sample == tightest || sample == nearest[tightest]
                ? leastWithout(sample)
                : least[tightest];
        suspects.add(
            new Bottleneck.Suspect(
                order.rows[sample],
                pairs[sample],
                without == NONE ? OptionalInt.empty() : OptionalInt.of(without)));
      }
    }
    suspects.sort(
        (one, other) -> {
          int order =
              Integer.compare(other.alphaMaxWithout().orElse(-1), one.alphaMaxWithout().orElse(-1));
          order = order != 0 ? order : Integer.compare(other.pairs(), one.pairs());
          return order != 0
              ? order
              : samples.names().get(one.row()).compareTo(samples.names().get(other.row()));
        });
    return budget.expired()
        ? Optional.empty()
        : Optional.of(
            new Bottleneck(
                ends / 2,
                separatedBy,
                suspects.subList(0, Math.min(MOST_SUSPECTS, suspects.size()))));
  }

  /** The count of the tenth tightest pair. The tenth of the noted counts is no less. */
  private int separatedBy(Budget budget) {
    int[] noted = Arrays.copyOf(least, 2 * least.length);
    System.arraycopy(secondLeast, 0, noted, least.length, least.length);
    Arrays.sort(noted);
    int ceiling = noted.length < TIGHTEST_PAIRS ? NONE : noted[TIGHTEST_PAIRS - 1];
    List<Integer> counts = new ArrayList<>();
    recount(ceiling - 1, budget, (a, b, count) -> counts.add(count));
    if (counts.isEmpty() || (counts.size() < TIGHTEST_PAIRS && ceiling != NONE)) {
      return ceiling;
    }
    Collections.sort(counts);
    return counts.get(Math.min(TIGHTEST_PAIRS, counts.size()) - 1);
  }

  private int leastWithout(int sample) {
    int without = NONE;
    for (int a = 0; a < least.length; a++) {
      if (a != sample) {
        without = Math.min(without, nearest[a] == sample ? secondLeast[a] : least[a]);
      }
    }
    return without;
  }

  private interface PairVisitor {
    void visit(int a, int b, int count);
  }

  /** Visits the pairs of different classes that at most so many features separate. */
  private void recount(int most, Budget budget, PairVisitor visitor) {
    int[] counts = new int[least.length];
    long[] scratch = new long[least.length];
    for (int a = 0; a < least.length; a++) {
      if (least[a] <= most && !budget.expired()) {
        int end = order.batchEnd[a];
        all.countPartners(a, order.classEnd[a], end, counts, scratch);
        budget.spend((end - a) * all.pairCost());
        for (int b = order.classEnd[a]; b < end; b++) {
          if (counts[b] <= most) {
            visitor.visit(a, b, counts[b]);
          }
        }
      }
    }
  }
}
