package org.discern.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.discern.api.backend.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a question over the features of a {@link Core}, by column as bits and by row as
 * masks.
 */
final class CoreRows {
  private static final long MOST_UNPACKED = 4_000_000;

  /** For each column, the rows that it is in. */
  final long[][] columns;

  int size;
  long operations;

  private final Core core;
  private final int[] features;
  private int[] lacks = new int[64];
  private int[] @Nullable [] unpacked = new int[64][];
  private long unpackedEntries;
  private final List<long[]> byRow = new ArrayList<>();

  CoreRows(Core core) {
    this.core = core;
    features = core.open().stream().toArray();
    columns = new long[features.length][1];
  }

  int feature(int column) {
    return features[column];
  }

  /** The operations since the last call. */
  long takeOperations() {
    long taken = operations;
    operations = 0;
    return taken;
  }

  /** The columns of a row. */
  long[] bits(int row) {
    return byRow.get(row);
  }

  /** How many columns a row needs. */
  int lacks(int row) {
    return lacks[row];
  }

  /**
   * Adds a row over all features, unless the fixed ones meet it, and says whether the columns can.
   */
  boolean add(Row row) {
    BitSet covering = row.plus();
    long[] words = covering.toLongArray();
    covering.and(core.in());
    int lacking = row.demand() - covering.cardinality();
    operations += 100 + 2L * words.length;
    if (lacking <= 0) {
      return true;
    }
    if (size == lacks.length) {
      lacks = Arrays.copyOf(lacks, size + 64 * (1 + size / 256));
      unpacked = Arrays.copyOf(unpacked, lacks.length);
      Arrays.setAll(columns, j -> Arrays.copyOf(columns[j], lacks.length / 64));
    }
    long count = 0;
    long[] packed = new long[(features.length + 63) / 64];
    for (int j = 0; j < features.length && features[j] >> 6 < words.length; j++) {
      long bit = (words[features[j] >> 6] >>> features[j]) & 1;
      columns[j][size >> 6] |= bit << size;
      packed[j >> 6] |= bit << j;
      count += bit;
    }
    operations += 3L * features.length;
    lacks[size++] = lacking;
    byRow.add(packed);
    return count >= lacking;
  }

  /**
   * A row with all bits set for each of its columns, to be added to scores in a vectorised loop.
   */
  int[] masks(int row) {
    int[] masks = unpacked[row];
    if (masks == null) {
      if (unpackedEntries > MOST_UNPACKED) {
        Arrays.fill(unpacked, null);
        unpackedEntries = 0;
      }
      masks = new int[columns.length];
      long[] bits = bits(row);
      for (int j = 0; j < masks.length; j++) {
        masks[j] = -(int) ((bits[j >> 6] >>> j) & 1);
      }
      unpacked[row] = masks;
      unpackedEntries += masks.length;
      operations += masks.length;
    }
    return masks;
  }
}
