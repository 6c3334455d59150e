package org.discern.importing.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.table.Column;
import org.discern.api.table.TableSink.Rows;
import org.discern.importing.names.Headings;
import org.discern.importing.values.Cells;

/**
 * What a reader gave: a header, and below it the {@link Cells}. Rows or their parts are let go as
 * they become features, so a dense table is never in memory twice.
 */
public final class Grid {
  private final Cells cells;
  private final List<Column> columns;
  private final List<GridRow> rows = new ArrayList<>();
  private final BitSet columnsWithText = new BitSet();
  private Header header;

  /**
   * The columns of a grid.
   *
   * @param first the first column that is not empty
   * @param rows what the rows are, if the format says so
   */
  public record Header(long line, List<Column> columns, int first, Optional<Rows> rows) {}

  public Grid(Header header, Cells cells) {
    columns = new ArrayList<>(header.columns());
    this.header =
        new Header(
            header.line(), Collections.unmodifiableList(columns), header.first(), header.rows());
    this.cells = cells;
  }

  /** Inserts a copy of a row, and returns the bytes that it takes. */
  public long addRow(int index, long line, long[] row) {
    SparseCells nonZero = new SparseCells(width());
    for (int column = 0; column < width(); column++) {
      nonZero.add(column, row[column]);
    }
    return addRow(index, line, nonZero);
  }

  long addRow(int index, long line, SparseCells cells) {
    GridRow row = cells.toRow(line, width());
    rows.add(index, row);
    row.noteContent(first(), columnsWithText);
    return row.bytes();
  }

  /** Whether at most half of all cells are held, since the rest are zeros. */
  public boolean isSparse() {
    return 2 * rows.stream().mapToLong(GridRow::held).sum() <= (long) width() * height();
  }

  /** The cells of a row that are not zero. */
  public SparseCells sparseRow(int row) {
    return rows.get(row).nonZero();
  }

  /** The same of each column. */
  public List<SparseCells> sparseColumns() {
    return SparseCells.transpose(rows.stream().map(GridRow::nonZero).toList(), width());
  }

  private void noteAllContent() {
    columnsWithText.clear();
    rows.forEach(row -> row.noteContent(first(), columnsWithText));
  }

  /** Removes rows, which moves the later ones up. Takes time linear in the cells. */
  public void removeRows(BitSet unwanted) {
    List<GridRow> kept =
        IntStream.range(0, height()).filter(row -> !unwanted.get(row)).mapToObj(rows::get).toList();
    rows.clear();
    rows.addAll(kept);
    noteAllContent();
  }

  /** Ignores the columns before this one. Takes time linear in the cells. */
  public void startAt(int first) {
    IntStream.range(0, first).forEach(column -> setRole(column, Column.Role.IGNORED));
    header = new Header(header.line(), header.columns(), first, header.rows());
    noteAllContent();
  }

  /** Puts a word, or a number as it is spelled, in a cell. */
  public void setText(int row, int column, String text) {
    rows.get(row).set(column, text.isEmpty() ? Cells.EMPTY : cells.of(text, line(row)));
    columnsWithText.set(column);
    rows.get(row).hasText |= column > first();
  }

  public void setName(int column, String name) {
    columns.set(column, new Column(name, role(column)));
  }

  public void setRole(int column, Column.Role role) {
    columns.set(column, new Column(name(column), role));
  }

  /** Says that a row tells something of the samples in the columns, and is no feature. */
  public void annotateSamplesBy(int row) {
    rows.get(row).annotatesSamples = true;
  }

  public boolean annotatesSamples(int row) {
    return rows.get(row).annotatesSamples;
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
    return rows.get(row).line;
  }

  public long cell(int row, int column) {
    return rows.get(row).cell(column);
  }

  public String text(int row, int column) {
    return cells.text(cell(row, column));
  }

  public List<String> column(int column) {
    return IntStream.range(0, height()).mapToObj(row -> text(row, column)).toList();
  }

  /** The cells of a row after its first. */
  public List<String> row(int row) {
    return IntStream.range(first() + 1, width()).mapToObj(column -> text(row, column)).toList();
  }

  public boolean isWord(int row, int column) {
    return cells.isWord(cell(row, column));
  }

  /** The number that a cell holds or spells, or NaN. */
  public double number(int row, int column) {
    return cells.number(cell(row, column));
  }

  public boolean columnHasText(int column) {
    return columnsWithText.get(column);
  }

  /** Whether a row has text after its first cell. */
  public boolean rowHasText(int row) {
    return rows.get(row).hasText;
  }

  /** Whether a row has a number after its first cell. */
  public boolean rowHasNumber(int row) {
    return rows.get(row).hasNumber;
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
    if (GridRow.endsStrip(column)) {
      rows.forEach(row -> row.releaseStrip(column));
    }
  }

  public void releaseRow(int row) {
    rows.get(row).release();
  }
}
