package org.discern.internal.table;

import org.discern.api.table.Feature;
import org.discern.api.table.Table;

/** Gives the samples an order that depends on their values alone. */
public final class SampleHashes {
  private SampleHashes() {}

  /**
   * For each sample a sum over the features, which their order does not change. Zeros add nothing.
   */
  public static long[] of(Table table) {
    long[] hashes = new long[table.samples().size()];
    table.features().forEach(feature -> add(feature, hashes));
    return hashes;
  }

  private static void add(Feature feature, long[] hashes) {
    long name = feature.name().hashCode() * 0x9E3779B97F4A7C15L;
    for (int j = 0; j < feature.stored(); j++) {
      double value = feature.storedValue(j);
      if (value != 0) {
        long mixed = Double.doubleToLongBits(value) + name;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        hashes[feature.storedSample(j)] += mixed ^ (mixed >>> 29);
      }
    }
  }
}
