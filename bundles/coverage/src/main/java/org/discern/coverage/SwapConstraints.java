package org.discern.coverage;

import java.util.Arrays;
import java.util.BitSet;
import org.discern.api.Budget;

/**
 * A set of ranks, and the pairs that can block a swap in it. One feature can take another's place
 * exactly if it covers each pair with no surplus that the other covers. A swap lowers a surplus by
 * at most one, so the pairs below some depth are all that matter for so many swaps.
 */
final class SwapConstraints {
  /** Takes the ranks that fit, 64 at a time and the strongest first. */
  interface Fitting {
    /** Returns whether to go on. */
    boolean take(int word, long ranks);
  }

  private static final int LOOK_UP = 3;

  private final FeatureRanking ranking;
  private final long[] outside;
  private final PairList watched;
  private PairList tight;
  private int swapsLeft;

  SwapConstraints(FeatureRanking ranking, BitSet set, PairList watched, int depth) {
    this.ranking = ranking;
    this.watched = watched;
    outside = Arrays.copyOf(set.toLongArray(), ranking.bits.words());
    for (int word = 0; word < outside.length; word++) {
      outside[word] = ~outside[word];
    }
    tight = watched.below(1);
    swapsLeft = depth;
  }

  /** Whether the watched pairs still hold all that can block. */
  boolean current() {
    return swapsLeft > 0;
  }

  /** Finds the ranks below a limit that could take the place of a chosen one. */
  void fit(int chosen, int limit, Budget budget, Fitting fitting) {
    if (limit == 0) {
      return;
    }
    PairList blocking = new PairList();
    for (int at = 0; at < tight.size(); at++) {
      if (ranking.covers(chosen, tight.first(at), tight.second(at))) {
        blocking.add(tight, at);
      }
    }
    long lookUps = tight.size();
    for (int word = 0; word * 64 < limit; word++) {
      long ranks = outside[word] & below(limit, word);
      int at = 0;
      for (; ranks != 0 && at < blocking.size(); at++) {
        ranks &= ranking.covering(word, blocking.first(at), blocking.second(at));
      }
      lookUps += at + 2;
      if (ranks != 0 && !fitting.take(word, ranks)) {
        break;
      }
    }
    budget.spend(LOOK_UP * lookUps);
  }

  void swap(int out, int in, Budget budget) {
    outside[out / 64] |= 1L << out;
    outside[in / 64] &= ~(1L << in);
    for (int at = 0; at < watched.size(); at++) {
      int a = watched.first(at);
      int b = watched.second(at);
      watched.changeSurplus(
          at, (ranking.covers(in, a, b) ? 1 : 0) - (ranking.covers(out, a, b) ? 1 : 0));
    }
    tight = watched.below(1);
    swapsLeft--;
    budget.spend(2L * LOOK_UP * watched.size());
  }

  /** One word of the ranks below a limit, which lies in that word or beyond it. */
  private static long below(int limit, int word) {
    return -1L >>> Math.max(0, 64 * (word + 1) - limit);
  }
}
