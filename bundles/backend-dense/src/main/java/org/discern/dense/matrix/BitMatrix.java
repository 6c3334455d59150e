package org.discern.dense.matrix;

/** Matrices of bits, an array of words for each line. */
public final class BitMatrix {
  private BitMatrix() {}

  /** The transpose of lines that have at least {@code width} bits, 64 by 64 bits at a time. */
  public static long[][] transposed(long[][] lines, int width) {
    long[][] result = new long[width][(lines.length + 63) / 64];
    long[] block = new long[64];
    for (int first = 0; first < lines.length; first += 64) {
      for (int word = 0; word * 64 < width; word++) {
        for (int i = 0; i < 64; i++) {
          block[i] = first + i < lines.length ? lines[first + i][word] : 0;
        }
        transposeBlock(block);
        for (int i = 0; i < Math.min(64, width - word * 64); i++) {
          result[word * 64 + i][first / 64] = block[i];
        }
      }
    }
    return result;
  }

  /** The number of bits that two lines share, in their first words. */
  public static int shared(long[] a, long[] b, int words) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(a[word] & b[word]);
    }
    return count;
  }

  private static void transposeBlock(long[] block) {
    long mask = 0xFFFF_FFFFL;
    for (int span = 32; span != 0; span >>= 1, mask ^= mask << span) {
      for (int i = 0; i < 64; i = (i + span + 1) & ~span) {
        long differing = ((block[i] >>> span) ^ block[i + span]) & mask;
        block[i + span] ^= differing;
        block[i] ^= differing << span;
      }
    }
  }
}
