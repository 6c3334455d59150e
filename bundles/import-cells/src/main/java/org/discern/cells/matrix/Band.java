package org.discern.cells.matrix;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The entries of some neighbouring features, in the order in which they came. They lie in blocks,
 * so none is copied as the band grows, and in single precision where that loses nothing.
 */
final class Band {
  private static final int SMALLEST_BLOCK = 16;
  private static final int LARGEST_BLOCK = 4096;

  private final int bits;
  private final LongConsumer reserve;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private Block last = new Block(0);

  private static final class Block {
    /** The sample, and in the low bits the column. */
    final int[] keys;

    float[] floats;
    double @Nullable [] doubles;
    int count;

    Block(int capacity) {
      keys = new int[capacity];
      floats = new float[capacity];
    }
  }

  /**
   * An empty band.
   *
   * @param bits how many a column's number takes. A sample's must fit into the rest of an int.
   * @param reserve is told of the bytes by which the band grows
   */
  Band(int bits, LongConsumer reserve) {
    this.bits = bits;
    this.reserve = reserve;
  }

  void add(int sample, int column, double value) {
    if (last.count == last.keys.length) {
      int capacity = Math.min(LARGEST_BLOCK, SMALLEST_BLOCK + last.count + last.count / 4);
      reserve.accept((long) capacity * (Integer.BYTES + Float.BYTES));
      last = new Block(capacity);
      blocks.add(last);
    }
    Block block = last;
    if (block.doubles == null && (float) value != value && !Double.isNaN(value)) {
      reserve.accept((long) block.keys.length * (Double.BYTES - Float.BYTES));
      block.doubles = new double[block.keys.length];
      Arrays.setAll(block.doubles, j -> block.floats[j]);
      block.floats = new float[0];
    }
    block.keys[block.count] = sample << bits | column;
    if (block.doubles == null) {
      block.floats[block.count++] = (float) value;
    } else {
      block.doubles[block.count++] = value;
    }
  }

  /** Moves the entries to their columns. */
  ColumnEntries[] drain() {
    int[] counts = new int[1 << bits];
    int mask = counts.length - 1;
    for (Block block : blocks) {
      for (int j = 0; j < block.count; j++) {
        counts[block.keys[j] & mask]++;
      }
    }
    ColumnEntries[] columns = new ColumnEntries[counts.length];
    Arrays.setAll(columns, column -> new ColumnEntries(counts[column]));
    while (!blocks.isEmpty()) {
      Block block = blocks.remove();
      for (int j = 0; j < block.count; j++) {
        columns[block.keys[j] & mask].add(
            block.keys[j] >>> bits, block.doubles == null ? block.floats[j] : block.doubles[j]);
      }
    }
    last = new Block(0);
    return columns;
  }
}
