package org.discern.coverage;

import java.util.Arrays;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.jspecify.annotations.Nullable;

/**
 * The table by feature: for each bit of the level, and for whether the value is known, one bit a
 * sample. Any choice of features is turned into {@link SampleBits} 64 by 64 bits at a time.
 */
final class FeatureBits {
  private final int samples;
  private final int words;
  private final long[][] levelPlanes;
  private final long @Nullable [] known;

  FeatureBits(DiscreteTable table, CanonicalOrder order) {
    samples = order.rows.length;
    words = (samples + 63) / 64;
    int levels =
        Arrays.stream(order.columns)
            .map(column -> table.features().get(column).candidate().levels())
            .max()
            .orElse(2);
    int planes = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(levels - 1));
    levelPlanes = new long[planes][order.columns.length * words];
    long[] present = new long[order.columns.length * words];
    boolean complete = true;
    for (int feature = 0; feature < order.columns.length; feature++) {
      complete &=
          fill(table.features().get(order.columns[feature]), order.rows, feature * words, present);
    }
    known = complete ? null : present;
  }

  private boolean fill(DiscreteFeature feature, int[] rows, int offset, long[] present) {
    boolean complete = true;
    for (int sample = 0; sample < samples; sample++) {
      long level = feature.level(rows[sample]);
      if (level == DiscreteFeature.MISSING) {
        complete = false;
        continue;
      }
      present[offset + sample / 64] |= 1L << sample;
      for (int plane = 0; plane < levelPlanes.length; plane++) {
        levelPlanes[plane][offset + sample / 64] |= (level >>> plane & 1) << sample;
      }
    }
    return complete;
  }

  /** The given features side by side, the first in the lowest bit. */
  SampleBits pack(int[] features) {
    long[][][] planes = new long[levelPlanes.length][][];
    Arrays.setAll(planes, plane -> bySample(levelPlanes[plane], features));
    return new SampleBits(
        features.length, planes, known == null ? null : bySample(known, features));
  }

  private long[][] bySample(long[] plane, int[] features) {
    long[][] packed = new long[(features.length + 63) / 64][samples];
    long[] block = new long[64];
    for (int word = 0; word < packed.length; word++) {
      for (int sampleWord = 0; sampleWord < words; sampleWord++) {
        for (int bit = 0; bit < 64; bit++) {
          int index = word * 64 + bit;
          block[bit] = index < features.length ? plane[features[index] * words + sampleWord] : 0;
        }
        transpose(block);
        System.arraycopy(
            block, 0, packed[word], sampleWord * 64, Math.min(64, samples - sampleWord * 64));
      }
    }
    return packed;
  }

  /**
   * Transposes a square of 64 by 64 bits by swapping the off-diagonal halves of ever smaller
   * squares.
   */
  private static void transpose(long[] block) {
    long low = 0xFFFF_FFFFL;
    for (int half = 32; half > 0; half /= 2, low ^= low << half) {
      for (int top = 0; top < 64; top += 2 * half) {
        for (int i = top; i < top + half; i++) {
          long swapped = ((block[i] >>> half) ^ block[i + half]) & low;
          block[i] ^= swapped << half;
          block[i + half] ^= swapped;
        }
      }
    }
  }
}
