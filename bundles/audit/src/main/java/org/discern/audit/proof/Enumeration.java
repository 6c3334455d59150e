package org.discern.audit.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tries all ways to pick the last few features of a node. */
final class Enumeration {
  private static final int MOST_PICKS = 7;

  /** A pair that lacks so many of these features. */
  private record Need(BitSet features, long lacking) {}

  private final long[] costs;

  private Enumeration(long[] costs) {
    this.costs = costs;
  }

  /**
   * Whether some set of the node meets the limit on the size, which is the first row, and each
   * pair.
   */
  static boolean findsSet(Node node, List<Row> rows) {
    BitSet taken = node.taken();
    BitSet free = node.free();
    long picks = rows.get(0).surplus(taken);
    Flaw.unless(picks <= MOST_PICKS, "too many features are left to pick");
    List<Need> needs =
        rows.stream()
            .filter(row -> row.sign() > 0 && row.parts().size() == 1)
            .map(row -> new Need(row.parts().get(0), -row.surplus(taken)))
            .filter(need -> need.lacking() > 0)
            .sorted(
                Comparator.comparingLong(
                    need -> Row.shared(need.features(), free) / need.lacking()))
            .toList();
    long[] costs =
        IntStream.range(0, free.length()).mapToLong(j -> Math.max(0, node.costs.of(j))).toArray();
    return picks >= 0 && new Enumeration(costs).completes(needs, -1, picks, free, node.gap());
  }

  /** After a feature has been picked, or -1. The offer is used up. */
  private boolean completes(List<Need> before, int picked, long picks, BitSet offer, long gap) {
    List<Need> needs = new ArrayList<>();
    for (Need need : before) {
      long lacking = need.lacking() - (picked >= 0 && need.features().get(picked) ? 1 : 0);
      if (lacking > 0) {
        if (lacking == picks) {
          offer.and(need.features());
        }
        if (lacking > picks || offer.isEmpty()) {
          return false;
        }
        needs.add(new Need(need.features(), lacking));
      }
    }
    if (needs.isEmpty()) {
      return true;
    }
    // One of this pair's features must be picked. Each that has been tried is off the offer.
    BitSet choices = (BitSet) offer.clone();
    choices.and(
        needs.stream()
            .limit(1L << (2 * picks))
            .min(
                Comparator.comparingLong(
                    need -> Row.shared(need.features(), offer) / need.lacking()))
            .orElseThrow()
            .features());
    for (int j = choices.nextSetBit(0); j >= 0; j = choices.nextSetBit(j + 1)) {
      offer.clear(j);
      if (costs[j] <= gap
          && completes(needs, j, picks - 1, (BitSet) offer.clone(), gap - costs[j])) {
        return true;
      }
    }
    return false;
  }
}
