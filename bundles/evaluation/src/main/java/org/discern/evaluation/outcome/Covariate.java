package org.discern.evaluation.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.internal.saved.Key;
import org.discern.internal.table.Names;

/**
 * One column of a covariate: its number, or whether it has one category.
 *
 * @param category empty for a number
 * @param categories all that the training samples have. The first is the one that the others are
 *     compared with.
 */
public record Covariate(
    String name, @Key.OmitEmpty Optional<String> category, @Key.OmitEmpty List<String> categories) {
  private static final int MOST_CATEGORIES = 30;

  /** Those of these annotations, in these rows. */
  public static List<Covariate> of(List<String> names, Samples samples, int[] rows) {
    List<Covariate> columns = new ArrayList<>();
    for (String name : names) {
      List<String> seen =
          IntStream.of(rows)
              .mapToObj(texts(name, samples)::get)
              .filter(text -> !text.isEmpty())
              .distinct()
              .sorted()
              .toList();
      List<String> words =
          seen.stream().filter(text -> Double.isNaN(OutcomeColumns.number(text))).toList();
      if (words.isEmpty()) {
        columns.add(new Covariate(name, Optional.empty(), List.of()));
      } else if (seen.size() > MOST_CATEGORIES
          || seen.size() - words.size() > Math.max(5, words.size())) {
        throw DiscernException.input(
            "the covariate "
                + name
                + " has "
                + seen.size()
                + " different values, and "
                + Names.some(words)
                + " among them is no number. Leave such cells empty, or merge its categories.");
      } else {
        seen.stream()
            .skip(1)
            .forEach(category -> columns.add(new Covariate(name, Optional.of(category), seen)));
      }
    }
    return columns;
  }

  private static List<String> texts(String name, Samples samples) {
    List<String> texts = samples.annotations().get(name);
    if (texts == null) {
      throw DiscernException.input(
          "the table has no column "
              + name
              + ", which the model needs as a covariate. Add it, or give a sample sheet that has it with ",
          Message.option(ReadOptions.LABELS, "FILE"),
          ".");
    }
    return texts;
  }

  /** For each sample; NaN if it has none, or one that the training samples lacked. */
  public double[] values(Samples samples) {
    return texts(name, samples).stream()
        .mapToDouble(
            text ->
                category.isEmpty()
                    ? OutcomeColumns.number(text)
                    : !categories.contains(text) ? Double.NaN : text.equals(category.get()) ? 1 : 0)
        .toArray();
  }
}
