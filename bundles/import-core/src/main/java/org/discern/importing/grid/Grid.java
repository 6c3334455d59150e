package org.discern.importing.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.table.Column;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.names.Headings;
import org.discern.importing.values.Cells;

/**
 * What a reader gave: a header, and below it the {@link Cells} at 8 bytes each.
 *
 * <p>Each row is held in strips of a few columns. Rows or strips are let go as they become
 * features, so the table is never in memory twice.
 */
public final class Grid {
  private static final int STRIP = 64;
  private static final int ARRAY_BYTES = 24;
  private static final long[] RELEASED = {};

  private final Header header;
  private final Cells cells;
  private final List<long[][]> rows = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final BitSet columnsWithText = new BitSet();
  private final BitSet rowsWithText = new BitSet();
  private final BitSet rowsWithNumber = new BitSet();

  /**
   * The columns of a grid.
   *
   * @param first the first column that is not empty
   * @param rows what the rows are, if the format says so
   */
  public record Header(long line, List<Column> columns, int first, Optional<Rows> rows) {}

  Grid(Header header, Cells cells) {
    this.header = header;
    this.cells = cells;
  }

  long bytesPerRow() {
    return (long) Long.BYTES * width() + ARRAY_BYTES * (width() / STRIP + 3L);
  }

  void addRow(long line, long[] row) {
    long[][] strips = new long[(width() + STRIP - 1) / STRIP][];
    for (int start = 0; start < width(); start += STRIP) {
      strips[start / STRIP] = Arrays.copyOfRange(row, start, Math.min(width(), start + STRIP));
    }
    boolean hasNumber = false;
    for (int column = 0; column < row.length; column++) {
      if (Cells.isNumber(row[column])) {
        hasNumber |= column > header.first();
      } else if (row[column] != Cells.EMPTY) {
        columnsWithText.set(column);
        if (column > header.first()) {
          rowsWithText.set(rows.size());
        }
      }
    }
    rowsWithNumber.set(rows.size(), hasNumber);
    rows.add(strips);
    lines.add(line);
  }

  public Header header() {
    return header;
  }

  public Cells cells() {
    return cells;
  }

  public int width() {
    return header.columns().size();
  }

  public int height() {
    return rows.size();
  }

  public int first() {
    return header.first();
  }

  public String name(int column) {
    return header.columns().get(column).name();
  }

  public Column.Role role(int column) {
    return header.columns().get(column).role();
  }

  public List<String> names() {
    return header.columns().stream().map(Column::name).toList();
  }

  public long line(int row) {
    return lines.get(row);
  }

  public long cell(int row, int column) {
    return rows.get(row)[column / STRIP][column % STRIP];
  }

  public String text(int row, int column) {
    return cells.text(cell(row, column));
  }

  public List<String> column(int column) {
    return IntStream.range(0, height()).mapToObj(row -> text(row, column)).toList();
  }

  public boolean columnHasText(int column) {
    return columnsWithText.get(column);
  }

  /** Whether a row has text after its first cell. */
  public boolean rowHasText(int row) {
    return rowsWithText.get(row);
  }

  /** Whether a row has a number after its first cell. */
  public boolean rowHasNumber(int row) {
    return rowsWithNumber.get(row);
  }

  public boolean isEmpty(int column) {
    return IntStream.range(0, height()).allMatch(row -> cell(row, column) == Cells.EMPTY);
  }

  /** Whether a column counts up or down by ones, as the numbers of the rows do. */
  public boolean countsRows(int column) {
    return Headings.counts(height(), row -> cells.number(cell(row, column)));
  }

  /** Says that neither this column nor any before it will be read again. */
  public void releaseColumn(int column) {
    if (column % STRIP == STRIP - 1) {
      for (long[][] row : rows) {
        row[column / STRIP] = RELEASED;
      }
    }
  }

  public void releaseRow(int row) {
    Arrays.fill(rows.get(row), RELEASED);
  }
}
