package org.discern.importing.grid;

import java.util.Arrays;
import java.util.List;
import org.discern.importing.values.Cells;

/** The cells of a row or column that are not zero, with their ascending places in it. */
public final class SparseCells {
  private int[] places;
  private long[] cells;
  private int count;

  public SparseCells(int capacity) {
    this(new int[capacity], new long[capacity], 0);
  }

  SparseCells(int[] places, long[] cells, int count) {
    this.places = places;
    this.cells = cells;
    this.count = count;
  }

  /** The columns of these rows. */
  static List<SparseCells> transpose(List<SparseCells> rows, int width) {
    int[] counts = new int[width];
    rows.forEach(row -> row.addOnes(counts));
    SparseCells[] columns = new SparseCells[width];
    Arrays.setAll(columns, column -> new SparseCells(counts[column]));
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).scatter(row, columns);
    }
    return Arrays.asList(columns);
  }

  private void addOnes(int[] byPlace) {
    for (int j = 0; j < count; j++) {
      byPlace[places[j]]++;
    }
  }

  private void scatter(int row, SparseCells[] columns) {
    for (int j = 0; j < count; j++) {
      SparseCells column = columns[places[j]];
      column.places[column.count] = row;
      column.cells[column.count++] = cells[j];
    }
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
