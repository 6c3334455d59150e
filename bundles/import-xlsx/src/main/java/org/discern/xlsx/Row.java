package org.discern.xlsx;

import java.util.ArrayList;
import java.util.List;
import org.discern.api.table.TableSink;

/** A row's cells up to the last with content. Its number counts from 1, and its columns from 0. */
final class Row {
  /** A number, or else NaN and a text. */
  record Cell(double number, String text) {
    static final Cell EMPTY = of("");

    static Cell of(String text) {
      return new Cell(Double.NaN, text);
    }

    boolean isEmpty() {
      return Double.isNaN(number) && text.isBlank();
    }
  }

  private final int number;
  private final List<Cell> cells = new ArrayList<>();

  Row(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  List<Cell> cells() {
    return cells;
  }

  Cell get(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  void set(int column, Cell cell) {
    if (column < cells.size()) {
      cells.set(column, cell);
    } else if (!cell.isEmpty()) {
      while (cells.size() < column) {
        cells.add(Cell.EMPTY);
      }
      cells.add(cell);
    }
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  void sendTo(TableSink sink) {
    sink.startRow(number);
    for (Cell cell : cells) {
      if (Double.isNaN(cell.number())) {
        sink.text(cell.text());
      } else {
        sink.number(cell.number());
      }
    }
    sink.endRow();
  }
}
