package org.discern.audit.proof;

import java.util.BitSet;
import java.util.List;

/**
 * The equation that sign × (the chosen features in each part, added up) is the demand plus a
 * surplus, which is a whole number and not negative. A pair has one part, and a cut several.
 */
record Row(List<BitSet> parts, int sign, long demand) {
  int coefficient(int feature) {
    int count = 0;
    for (BitSet part : parts) {
      count += part.get(feature) ? sign : 0;
    }
    return count;
  }

  /** The surplus if just these features are chosen. */
  long surplus(BitSet chosen) {
    long count = 0;
    for (BitSet part : parts) {
      count += shared(part, chosen);
    }
    return sign * count - demand;
  }

  static int shared(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both.cardinality();
  }
}
