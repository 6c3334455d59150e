package org.discern.report.document;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.discern.report.wording.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param key the number by which a page sorts it; null in a column of words
 */
public record Column<T>(
    String title, Function<T, String> cell, @Nullable ToDoubleFunction<T> key, Shown shown) {
  /** Where a column appears. */
  public enum Shown {
    EVERYWHERE,
    IN_TEXT,
    ON_PAGE
  }

  public static <T> Column<T> of(String title, Function<T, String> cell) {
    return new Column<>(title, cell, null, Shown.EVERYWHERE);
  }

  public static <T> Column<T> figure(
      String title, ToDoubleFunction<T> key, Function<T, String> cell) {
    return new Column<>(title, cell, key, Shown.EVERYWHERE);
  }

  /** A number, written by the given function. */
  public static <T> Column<T> number(
      String title, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    return figure(title, value, row -> format.apply(value.applyAsDouble(row)));
  }

  /** A number that some rows lack. */
  public static <T> Column<T> optional(
      String title, Function<T, OptionalDouble> value, DoubleFunction<String> format) {
    return figure(
        title,
        row -> value.apply(row).orElse(0),
        row -> value.apply(row).stream().mapToObj(format).findAny().orElse(""));
  }

  public static <T> Column<T> whole(String title, ToIntFunction<T> value, Notation notation) {
    return figure(title, value::applyAsInt, row -> notation.number(value.applyAsInt(row)));
  }

  public Column<T> inText() {
    return new Column<>(title, cell, key, Shown.IN_TEXT);
  }

  public Column<T> onPage() {
    return new Column<>(title, cell, key, Shown.ON_PAGE);
  }
}
