package org.discern.evaluation.folds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.jspecify.annotations.Nullable;

/** Tables for tests. Samples are S0, S1 and so on, and features F0, F1. */
final class Tables {
  private Tables() {}

  /** Samples whose classes are the letters of a word, with ? for none. */
  static Samples samples(String classes) {
    List<@Nullable String> labels = new ArrayList<>();
    classes
        .chars()
        .forEach(letter -> labels.add(letter == '?' ? null : Character.toString(letter)));
    return Samples.of(
        IntStream.range(0, labels.size()).mapToObj(row -> "S" + row).toList(), labels);
  }

  static Table of(Samples samples, Feature... features) {
    return new Table(samples, List.of(features), Origin.named("t.csv"));
  }

  /** Normal noise, with the first class shifted by two deviations in the first features. */
  static Table noise(Samples samples, int features, int telling) {
    Random random = new Random(1);
    Feature[] columns = new Feature[features];
    for (int j = 0; j < features; j++) {
      int shift = j < telling ? 2 : 0;
      columns[j] =
          Feature.numeric(
              "F" + j,
              IntStream.range(0, samples.size())
                  .mapToDouble(
                      row -> random.nextGaussian() + (samples.classOf(row) == 0 ? shift : 0))
                  .toArray());
    }
    return of(samples, columns);
  }
}
