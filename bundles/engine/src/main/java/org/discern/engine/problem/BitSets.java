package org.discern.engine.problem;

import java.util.BitSet;

/** Sets of features, by their numbers. */
public final class BitSets {
  private BitSets() {}

  /** A copy that, unlike a clone, never touches an original that other threads read. */
  public static BitSet copy(BitSet bits) {
    return bits.get(0, bits.length());
  }
}
