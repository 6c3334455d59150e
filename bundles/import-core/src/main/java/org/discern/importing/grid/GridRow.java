package org.discern.importing.grid;

import java.util.Arrays;
import java.util.BitSet;
import org.discern.importing.values.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row. One that is mostly zeros holds only the others, with their columns. Any
 * other is held in strips of a few columns, which can be let go one by one.
 */
final class GridRow {
  private static final int STRIP = 64;
  private static final int ARRAY_BYTES = 24;
  private static final int ROW_BYTES = 3 * ARRAY_BYTES;

  /** With its column a cell takes half as much again, and takes longer to find. */
  private static final int SPARSE_SHARE = 3;

  private static final long[] RELEASED = {};

  final long line;
  boolean hasText;
  boolean hasNumber;
  boolean annotatesSamples;

  private final int width;

  /** Null if the row is in strips. Otherwise there is one strip, with the cells of these. */
  private int @Nullable [] columns;

  private long[][] strips;

  /** From a copy of the cells that are not zero, with their ascending columns. */
  GridRow(long line, int width, int[] columns, long[] cells, int count) {
    this.line = line;
    this.width = width;
    if ((long) SPARSE_SHARE * count <= width) {
      this.columns = Arrays.copyOf(columns, count);
      strips = new long[][] {Arrays.copyOf(cells, count)};
    } else {
      strips = strips(columns, cells, count);
    }
  }

  private long[][] strips(int[] at, long[] cells, int count) {
    long[][] all = new long[(width + STRIP - 1) / STRIP][];
    for (int start = 0; start < width; start += STRIP) {
      all[start / STRIP] = new long[Math.min(STRIP, width - start)];
    }
    for (int j = 0; j < count; j++) {
      all[at[j] / STRIP][at[j] % STRIP] = cells[j];
    }
    return all;
  }

  long bytes() {
    return columns == null
        ? ROW_BYTES + (long) Long.BYTES * width + (long) ARRAY_BYTES * (width / STRIP)
        : ROW_BYTES + ARRAY_BYTES + (long) (Long.BYTES + Integer.BYTES) * columns.length;
  }

  /** The number of cells that it holds. */
  int held() {
    return columns == null ? width : columns.length;
  }

  long cell(int column) {
    if (columns == null) {
      return strips[column / STRIP][column % STRIP];
    }
    int at = Arrays.binarySearch(columns, column);
    return at < 0 ? Cells.ZERO : strips[0][at];
  }

  void set(int column, long cell) {
    if (columns != null) {
      int at = Arrays.binarySearch(columns, column);
      if (at >= 0) {
        strips[0][at] = cell;
        return;
      }
      strips = strips(columns, strips[0], columns.length);
      columns = null;
    }
    strips[column / STRIP][column % STRIP] = cell;
  }

  /** Not to be changed, since it may share this row's arrays. */
  SparseCells nonZero() {
    if (columns != null) {
      return new SparseCells(columns, strips[0], columns.length);
    }
    SparseCells found = new SparseCells(0);
    for (int column = 0; column < width; column++) {
      found.add(column, cell(column));
    }
    return found;
  }

  /** Works out what kinds of cell follow the first, and marks the columns that have text. */
  void noteContent(int first, BitSet columnsWithText) {
    int others = 0;
    int texts = 0;
    int at = 0;
    for (long[] strip : strips) {
      for (long cell : strip) {
        if (!Cells.isNumber(cell)) {
          int column = columns == null ? at : columns[at];
          others += column > first ? 1 : 0;
          if (cell != Cells.EMPTY) {
            columnsWithText.set(column);
            texts += column > first ? 1 : 0;
          }
        }
        at++;
      }
    }
    hasText = texts > 0;
    hasNumber = others < width - first - 1;
  }

  static boolean endsStrip(int column) {
    return column % STRIP == STRIP - 1;
  }

  void releaseStrip(int column) {
    if (columns == null) {
      strips[column / STRIP] = RELEASED;
    }
  }

  void release() {
    columns = null;
    Arrays.fill(strips, RELEASED);
  }
}
