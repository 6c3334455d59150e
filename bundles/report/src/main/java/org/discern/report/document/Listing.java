package org.discern.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.discern.report.wording.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A table, whose cells are made as they are written.
 *
 * @param noun what its rows are, in the plural
 * @param rest how to get the rows for which a terminal has no room. If empty, it gets them all. A
 *     page offers to search a table that has this.
 */
public record Listing<T>(String noun, List<T> rows, List<Column<T>> columns, String rest)
    implements Block {
  public static final String ALL_AS_CSV = "For all of them, add --output FILE.csv, or | less.";
  public static final String ALL_AS_JSON = "For all of them, add --output FILE.json, or | less.";

  public static <T> Listing<T> of(String noun, List<T> rows, List<Column<T>> columns) {
    return new Listing<>(noun, rows, columns, "");
  }

  /** A row for each of one or more objects, whose keys are the titles. */
  public static <T extends Map<String, @Nullable Object>> Listing<T> ofObjects(
      String noun, List<T> objects) {
    List<Column<T>> columns = new ArrayList<>();
    for (String key : objects.get(0).keySet()) {
      columns.add(
          Column.of(
              key,
              object ->
                  object.get(key) instanceof Double number
                      ? Wording.exact(number)
                      : Objects.toString(object.get(key), "")));
    }
    return of(noun, objects, columns);
  }

  /** The rows of a table whose cells are looked up by index. */
  public static List<Integer> indices(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  /** Marks a table that can be long. */
  public Listing<T> cut(String rest) {
    return new Listing<>(noun, rows, columns, rest);
  }

  public List<String> titles() {
    return columns.stream().map(Column::title).toList();
  }

  public List<String> cells(T row) {
    return columns.stream().map(column -> column.cell().apply(row)).toList();
  }

  /** Without the columns that are hidden, or empty throughout. */
  Listing<T> without(Column.Shown hidden) {
    return new Listing<>(
        noun,
        rows,
        columns.stream()
            .filter(column -> column.shown() != hidden)
            .filter(column -> rows.stream().anyMatch(row -> !column.cell().apply(row).isEmpty()))
            .toList(),
        rest);
  }
}
