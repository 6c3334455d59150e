package org.discern.coverage;

import java.util.List;
import org.discern.api.selection.Bottleneck;
import org.discern.internal.coverage.Capacity;
import org.discern.internal.coverage.Recount;
import org.discern.internal.coverage.SamplePair;
import org.jspecify.annotations.Nullable;

/** The least and greatest counts of a scan. */
final class CountRange implements PairScan.Tally<CountRange> {
  private final int[] classEnd;
  private int alpha;
  private int beta;
  private int widest;
  private @Nullable SamplePair leastAlike;

  CountRange(int[] classEnd, int size) {
    this.classEnd = classEnd;
    alpha = size;
    beta = size;
  }

  Capacity capacity(Bottleneck bottleneck) {
    return new Capacity(alpha, widest, beta, leastAlike, bottleneck);
  }

  Recount recount(List<SamplePair> tightest) {
    return new Recount(alpha, beta, tightest);
  }

  @Override
  public long visit(int a, int[] counts, int batchEnd) {
    int end = classEnd[a];
    for (int b = a + 1; b < end; b++) {
      if (counts[b] < beta) {
        beta = counts[b];
        leastAlike = new SamplePair(a, b);
      }
    }
    int least = alpha;
    int most = widest;
    for (int b = end; b < batchEnd; b++) {
      least = Math.min(least, counts[b]);
      most = Math.max(most, counts[b]);
    }
    alpha = least;
    widest = most;
    return (long) batchEnd - a;
  }

  @Override
  public void merge(CountRange other) {
    alpha = Math.min(alpha, other.alpha);
    widest = Math.max(widest, other.widest);
    if (other.beta < beta) {
      beta = other.beta;
      leastAlike = other.leastAlike;
    }
  }
}
