package org.discern.coverage;

import java.util.List;
import org.discern.internal.coverage.Demand;

/**
 * For a set with too many pairs of no surplus to keep: tries the swaps that a share of them allows
 * against all of them, and keeps each pair that is the first to rule one out.
 */
final class BlockingPairs implements PairScan.Tally<BlockingPairs> {
  /** One word of the ranks that may be able to take the place of a chosen one. */
  record Swaps(int chosen, int word, long ranks) {}

  /** The operations for trying one word of swaps on one pair. */
  static final long TRIAL = 4;

  final PairList pairs = new PairList();

  private final FeatureRanking ranking;
  private final Demand demand;
  private final Swaps[] swaps;
  private int open;

  BlockingPairs(FeatureRanking ranking, Demand demand, List<Swaps> swaps) {
    this.ranking = ranking;
    this.demand = demand;
    this.swaps = swaps.toArray(Swaps[]::new);
    open = swaps.size();
  }

  @Override
  public long visit(int a, int[] counts, int end) {
    int classEnd = ranking.order.classEnd[a];
    long operations = (long) end - a;
    for (int b = a + 1; b < end; b++) {
      if (counts[b] > 0 && counts[b] <= (b < classEnd ? demand.beta() : demand.alpha())) {
        operations += TRIAL * open;
        if (rulesOutAny(a, b)) {
          pairs.add(a, b, 0);
        }
      }
    }
    return operations;
  }

  private boolean rulesOutAny(int a, int b) {
    boolean any = false;
    for (int at = open - 1; at >= 0; at--) {
      Swaps some = swaps[at];
      long left = some.ranks() & ranking.covering(some.word(), a, b);
      if (left != some.ranks() && ranking.covers(some.chosen(), a, b)) {
        any = true;
        swaps[at] = left == 0 ? swaps[--open] : new Swaps(some.chosen(), some.word(), left);
      }
    }
    return any;
  }

  @Override
  public void merge(BlockingPairs other) {
    pairs.addAll(other.pairs);
  }
}
