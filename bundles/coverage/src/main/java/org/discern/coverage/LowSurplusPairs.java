package org.discern.coverage;

import org.discern.internal.coverage.Demand;

/**
 * The pairs that a set covers with least to spare: all whose surplus is below a depth, which is as
 * great as a fixed capacity allows. If even the pairs with no surplus are too many, an even share
 * of them is kept.
 *
 * <p>A pair that a capped demand leaves below α has no surplus, since it needs all that it has.
 */
final class LowSurplusPairs implements PairScan.Tally<LowSurplusPairs> {
  static final int MOST = 1 << 15;
  private static final int DEEPEST = 16;

  PairList pairs = new PairList();
  int depth = DEEPEST;

  /** The number of pairs with no surplus, kept or not. */
  long tight;

  /** The set's β. */
  int leastAgreement;

  private final int[] classEnd;
  private final Demand demand;
  private final int capacity;

  /** One in so many pairs is kept: a power of two. */
  private long stride = 1;

  private long offered;
  private long operations;

  LowSurplusPairs(int[] classEnd, Demand demand, int size, int capacity) {
    this.classEnd = classEnd;
    this.demand = demand;
    this.capacity = capacity;
    leastAgreement = size;
  }

  /** Whether every pair with no surplus is here. */
  boolean whole() {
    return stride == 1;
  }

  /** Measures the pairs of one class against the set's own β, if the depth is enough for that. */
  boolean shiftToOwnBeta() {
    int rise = leastAgreement - demand.beta();
    if (demand.beta() == 0 || rise >= depth) {
      return false;
    }
    depth -= rise;
    for (int at = 0; at < pairs.size(); at++) {
      pairs.changeSurplus(at, pairs.second(at) < classEnd[pairs.first(at)] ? -rise : 0);
    }
    return true;
  }

  @Override
  public long visit(int a, int[] counts, int end) {
    operations = (long) end - a;
    int least = leastAgreement;
    for (int b = a + 1; b < classEnd[a]; b++) {
      least = Math.min(least, counts[b]);
    }
    leastAgreement = least;
    if (demand.beta() > 0) {
      collect(a, counts, a + 1, classEnd[a], demand.beta());
    }
    collect(a, counts, classEnd[a], end, demand.alpha());
    return operations;
  }

  private void collect(int a, int[] counts, int from, int to, int asked) {
    for (int b = from; b < to; b++) {
      if (counts[b] < asked + depth && counts[b] > 0) {
        int surplus = Math.max(0, counts[b] - asked);
        tight += surplus == 0 ? 1 : 0;
        offer(a, b, surplus);
      }
    }
  }

  private void offer(int a, int b, int surplus) {
    operations += 4;
    if (surplus >= depth || (offered++ & (stride - 1)) != 0) {
      return;
    }
    pairs.add(a, b, surplus);
    while (pairs.size() > capacity) {
      operations += pairs.size();
      if (depth > 1) {
        narrowTo(depth - 1);
      } else {
        stride *= 2;
        pairs = pairs.everyOther();
      }
    }
  }

  private void narrowTo(int less) {
    depth = less;
    pairs = pairs.below(less);
  }

  @Override
  public void merge(LowSurplusPairs other) {
    tight += other.tight;
    leastAgreement = Math.min(leastAgreement, other.leastAgreement);
    narrowTo(Math.min(depth, other.depth));
    for (int at = 0; at < other.pairs.size(); at++) {
      offer(other.pairs.first(at), other.pairs.second(at), other.pairs.surplus(at));
    }
    stride = Math.max(stride, other.stride);
  }
}
