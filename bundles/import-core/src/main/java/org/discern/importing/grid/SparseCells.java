package org.discern.importing.grid;

import java.util.Arrays;
import org.discern.importing.values.Cells;

/** The cells of a row or column that are not zero, with their ascending places in it. */
public final class SparseCells {
  private int[] places;
  private long[] cells;
  private int count;

  public SparseCells(int capacity) {
    places = new int[capacity];
    cells = new long[capacity];
  }

  /** A zero is left out. */
  public void add(int place, long cell) {
    if (cell == Cells.ZERO) {
      return;
    }
    if (count == places.length) {
      places = Arrays.copyOf(places, 2 * count + 1);
      cells = Arrays.copyOf(cells, places.length);
    }
    places[count] = place;
    cells[count++] = cell;
  }

  public int count() {
    return count;
  }

  public int place(int position) {
    return places[position];
  }

  public long cell(int position) {
    return cells[position];
  }

  void clear() {
    count = 0;
  }

  GridRow toRow(long line, int width) {
    return new GridRow(line, width, places, cells, count);
  }
}
