package org.discern.coverage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some features by sample. Each array holds one word of 64 features for all samples, so that the
 * loops over one sample's partners run down flat arrays. Immutable.
 */
final class SampleBits {
  private final int features;

  private final long[][][] levels;
  private final long @Nullable [][] known;

  SampleBits(int features, long[][][] levels, long @Nullable [][] known) {
    this.features = features;

    this.levels = levels;
    this.known = known;
  }

  int words() {
    return levels[0].length;
  }

  /** The operations that counting one pair takes. */
  long pairCost() {
    return 1 + (long) words() * (levels.length + (known == null ? 0 : 1));
  }

  /** One word of the features that cover a pair. */
  long covering(int word, int a, int b, boolean sameClass) {
    long differ = 0;
    for (long[][] plane : levels) {
      differ |= plane[word][a] ^ plane[word][b];
    }
    long present =
        known != null
            ? known[word][a] & known[word][b]
            : -1L >>> Math.max(0, 64 * (word + 1) - features);
    return (sameClass ? ~differ : differ) & present;
  }

  boolean covers(int feature, int a, int b, boolean sameClass) {
    return (covering(feature / 64, a, b, sameClass) >>> feature & 1) != 0;
  }

  int count(int a, int b, boolean sameClass) {
    int count = 0;
    for (int word = 0; word < words(); word++) {
      count += Long.bitCount(covering(word, a, b, sameClass));
    }
    return count;
  }

  /**
   * Counts the features that cover the pair of {@code a} with each later sample before {@code end}.
   * Those before {@code classEnd} are of its class.
   */
  void countPartners(int a, int classEnd, int end, int[] counts, long[] scratch) {
    Arrays.fill(counts, a + 1, end, 0);
    if (levels.length == 1 && known == null) {
      for (long[] word : levels[0]) {
        addDistances(word, a, end, counts);
      }
      for (int b = a + 1; b < classEnd; b++) {
        counts[b] = features - counts[b];
      }
      return;
    }
    for (int word = 0; word < words(); word++) {
      markCovering(word, a, classEnd, end, scratch);
      for (int b = a + 1; b < end; b++) {
        counts[b] += Long.bitCount(scratch[b]);
      }
    }
  }

  private static void addDistances(long[] word, int a, int end, int[] counts) {
    long own = word[a];
    for (int b = a + 1; b < end; b++) {
      counts[b] += Long.bitCount(own ^ word[b]);
    }
  }

  private void markCovering(int word, int a, int classEnd, int end, long[] marks) {
    Arrays.fill(marks, a + 1, end, 0);
    for (long[][] plane : levels) {
      long[] bits = plane[word];
      long own = bits[a];
      for (int b = a + 1; b < end; b++) {
        marks[b] |= own ^ bits[b];
      }
    }
    long used = -1L >>> Math.max(0, 64 * (word + 1) - features);
    for (int b = a + 1; b < classEnd; b++) {
      marks[b] ^= used;
    }
    if (known != null) {
      long[] present = known[word];
      long own = present[a];
      for (int b = a + 1; b < end; b++) {
        marks[b] &= own & present[b];
      }
    }
  }
}
