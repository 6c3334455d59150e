package org.discern.conformance;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;

/** Options and tables as one line of text, so that a reader's tests fit in a table of cases. */
public final class Tables {
  private Tables() {}

  /** Options written as "class=type;ignore=a,b". */
  public static ReadOptions options(String line) {
    ReadOptions options = ReadOptions.NONE;
    for (String option : line.split(";", -1)) {
      String[] parts = option.split("=", 2);
      options =
          option.isEmpty() ? options : options.with(parts[0], parts.length > 1 ? parts[1] : "true");
    }
    return options;
  }

  /** The samples with their classes, and then the features with their values. */
  public static String summary(Table table) {
    StringJoiner all = new StringJoiner(" ");
    for (int sample = 0; sample < table.samples().size(); sample++) {
      all.add(table.samples().names().get(sample) + ":" + table.samples().label(sample));
    }
    for (Feature feature : table.features()) {
      all.add(
          feature.name()
              + "="
              + Arrays.stream(feature.values())
                  .mapToObj(
                      value ->
                          Double.isNaN(value)
                              ? "-"
                              : feature.nominal()
                                  ? feature.categories().get((int) value)
                                  : Double.toString(value).replaceFirst("\\.0$", ""))
                  .collect(Collectors.joining("/")));
    }
    return all.toString();
  }
}
