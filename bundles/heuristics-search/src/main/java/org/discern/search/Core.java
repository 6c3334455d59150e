package org.discern.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.discern.api.search.Relaxation;
import org.discern.api.search.Search;

/**
 * The features on which the LP is least decided, and a choice for all the others.
 *
 * @param in the features outside the core that are taken
 * @param open the core
 */
record Core(BitSet in, BitSet open) {
  private static final double FRACTIONAL = 1e-6;

  /**
   * The fractional features and so many more, by reduced costs that are shaken to vary the core.
   */
  static Core around(Search search, int more, SplittableRandom random) {
    Relaxation relaxation = search.relaxation();
    BitSet in = search.required();
    BitSet open = new BitSet();
    int[] free = search.free().stream().toArray();
    long[] ranked = new long[free.length];
    int decided = 0;
    for (int feature : free) {
      double value = relaxation.value(feature);
      if (value > FRACTIONAL && value < 1 - FRACTIONAL) {
        open.set(feature);
      } else {
        in.set(feature, value > 0.5);
        double cost =
            (Math.abs(relaxation.reducedCost(feature)) + 1e-3) * (0.3 + random.nextDouble());
        // Positive floats sort as their bits do.
        ranked[decided++] = (long) Float.floatToRawIntBits((float) cost) << 32 | feature;
      }
    }
    Arrays.sort(ranked, 0, decided);
    for (int i = 0; i < Math.min(more, decided); i++) {
      open.set((int) ranked[i]);
    }
    in.andNot(open);
    search.budget().spend(10_000 + 80L * free.length);
    return new Core(in, open);
  }

  /** This core with the free features on which a set disagrees with the choice outside it. */
  Core towards(BitSet set, BitSet free) {
    BitSet wider = (BitSet) set.clone();
    wider.xor(in);
    wider.and(free);
    wider.or(open);
    BitSet rest = (BitSet) in.clone();
    rest.andNot(wider);
    return new Core(rest, wider);
  }
}
