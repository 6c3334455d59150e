package org.discern.search;

import java.util.Arrays;

/**
 * The rows with no surplus, packed into two words for each column, so that two popcounts give a
 * floor under the weight that a swap uncovers. A bit stands for one unit of weight, and a heavy row
 * gets several while they last.
 */
final class SwapLossBound {
  private static final int SLOTS = 128;

  /** By column, the first and the second 64 slots. */
  final long[] low;

  final long[] high;

  private final CoreRows rows;
  private final int[] slots = new int[SLOTS];

  SwapLossBound(CoreRows rows) {
    this.rows = rows;
    low = new long[64 * ((rows.columns.length + 63) / 64)];
    high = new long[low.length];
  }

  void pack(long[] critical, int[] weights, int unit) {
    int count = 0;
    for (int word = 0; word < critical.length; word++) {
      for (long bits = critical[word]; bits != 0 && count < SLOTS; bits &= bits - 1) {
        slots[count++] = word * 64 + Long.numberOfTrailingZeros(bits);
      }
    }
    for (int from = 0, weight = 2 * unit; from < count && count < SLOTS; weight += unit) {
      for (int to = count; from < to && count < SLOTS; from++) {
        slots[count] = slots[from];
        count += weights[slots[from]] >= weight ? 1 : 0;
      }
    }
    fill(low, 0, Math.min(64, count));
    fill(high, 64, count);
    rows.operations += 4L * count + (count > 64 ? 6L : 3L) * low.length;
  }

  private void fill(long[] columns, int from, int to) {
    Arrays.fill(columns, 0);
    for (int slot = from; slot < to; slot++) {
      long[] row = rows.bits(slots[slot]);
      for (int word = 0; word < row.length; word++) {
        columns[64 * word + slot - from] = row[word];
      }
    }
    for (int start = 0; start < columns.length && from < to; start += 64) {
      transpose(columns, start);
    }
  }

  /** Mirrors 64 words of 64 bits, by exchanging ever smaller squares. */
  private static void transpose(long[] words, int start) {
    exchange(words, start, 32, 0x0000_0000_FFFF_FFFFL);
    exchange(words, start, 16, 0x0000_FFFF_0000_FFFFL);
    exchange(words, start, 8, 0x00FF_00FF_00FF_00FFL);
    exchange(words, start, 4, 0x0F0F_0F0F_0F0F_0F0FL);
    exchange(words, start, 2, 0x3333_3333_3333_3333L);
    exchange(words, start, 1, 0x5555_5555_5555_5555L);
  }

  private static void exchange(long[] words, int start, int side, long mask) {
    for (int i = 0; i < 32; i++) {
      int at = start + i + (i & -side);
      long moved = ((words[at] >>> side) ^ words[at + side]) & mask;
      words[at] ^= moved << side;
      words[at + side] ^= moved;
    }
  }
}
