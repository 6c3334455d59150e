package org.discern.importing.layout;

import static org.discern.api.Message.option;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.grid.SampleAttribute;

/**
 * A class that is written once for a block of samples, as merged cells leave it in CSV. Its empty
 * cells could as well be classes that are not known, so the user must say which.
 */
public final class BlankClassCells {
  private BlankClassCells() {}

  /** The classes, in the order of their own file, filled in if that was asked for. */
  public static SampleAttribute resolve(
      SampleAttribute classes, ReadOptions options, Diagnostics diagnostics) {
    String asked = options.get(ReadOptions.EMPTY_CLASSES).orElse("");
    if (asked.equals("fill")) {
      List<String> filled = new ArrayList<>(classes.values());
      for (int i = 1; i < filled.size(); i++) {
        filled.set(i, filled.get(filled.get(i).isEmpty() ? i - 1 : i));
      }
      diagnostics.assume("empty classes", "filled from the sample before");
      return classes.withValues(filled);
    } else if (!asked.isEmpty() && !asked.equals("drop")) {
      throw DiscernException.input(
          option(ReadOptions.EMPTY_CLASSES),
          " takes fill or drop, not ",
          Diagnostics.quote(asked),
          ".");
    } else if (asked.isEmpty()
        && !options.has(ReadOptions.UNLABELLED)
        && !options.has(ReadOptions.NO_CONVENTIONS)
        && writtenOncePerBlock(classes.values())) {
      throw diagnostics.refusal(
          "each class in ",
          classes.place(),
          " is written once and followed by empty cells, as merged cells leave it. If these samples have the class before them, give ",
          option(ReadOptions.EMPTY_CLASSES, "fill"),
          ". If their class is not known, give ",
          option(ReadOptions.EMPTY_CLASSES, "drop"),
          ".");
    }
    return classes;
  }

  private static boolean writtenOncePerBlock(List<String> values) {
    long written = values.stream().filter(value -> !value.isEmpty()).count();
    return written >= 2
        && 2 * written <= values.size()
        && !values.get(0).isEmpty()
        && IntStream.range(1, values.size())
            .noneMatch(i -> !values.get(i).isEmpty() && values.get(i).equals(values.get(i - 1)));
  }
}
