package org.discern.report.html;

import static org.discern.report.html.Typography.number;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * A table that the reader can sort.
 *
 * @param noun what its rows are, in the plural
 */
record SortableTable(
    String noun, boolean searchable, List<Column<?>> columns, List<List<Cell>> rows) {
  /** The key is the number to sort by, and is empty in a column of text. */
  record Cell(String text, String key) {
    private static final int LONGEST_UNBROKEN = 24;

    boolean wraps() {
      return text.length() > LONGEST_UNBROKEN;
    }
  }

  record Column<T>(String title, boolean numeric, Function<T, Cell> cell) {
    static <T> Column<T> text(String title, Function<T, String> text) {
      return new Column<>(title, false, item -> new Cell(text.apply(item), ""));
    }

    static <T> Column<T> whole(String title, ToIntFunction<T> value) {
      return figure(title, value::applyAsInt, item -> number(value.applyAsInt(item)));
    }

    /** A whole number that some rows lack. */
    static <T> Column<T> optional(String title, Function<T, Optional<Integer>> value) {
      return figure(
          title,
          item -> value.apply(item).orElse(0),
          item -> value.apply(item).map(Typography::number).orElse(""));
    }

    static <T> Column<T> figure(String title, ToDoubleFunction<T> key, Function<T, String> text) {
      return new Column<>(
          title,
          true,
          item -> new Cell(text.apply(item), Double.toString(key.applyAsDouble(item))));
    }
  }

  /** A row for each item. A column that would be empty throughout is left out. */
  static <T> SortableTable of(String noun, List<T> items, List<Column<T>> columns) {
    List<Column<T>> filled =
        columns.stream()
            .filter(
                column ->
                    items.stream().anyMatch(item -> !column.cell().apply(item).text().isEmpty()))
            .toList();
    return new SortableTable(
        noun,
        false,
        List.copyOf(filled),
        items.stream()
            .map(item -> filled.stream().map(column -> column.cell().apply(item)).toList())
            .toList());
  }

  SortableTable withSearch() {
    return new SortableTable(noun, rows.size() > 1, columns, rows);
  }
}
