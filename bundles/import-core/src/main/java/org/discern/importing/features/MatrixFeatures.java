package org.discern.importing.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.importing.values.Cells;
import org.discern.importing.values.Decimal;
import org.jspecify.annotations.Nullable;

/** Fits the features that a reader gave whole to the samples that are kept, and to the options. */
final class MatrixFeatures {
  /** So many are in memory twice while their samples are selected. */
  private static final int AT_ONCE = 256;

  private MatrixFeatures() {}

  /** Changes the list in place. The names must differ. */
  static void select(List<Feature> features, int samples, int[] kept) {
    if (kept.length == samples) {
      return;
    }
    Samples all = Samples.of(Collections.nCopies(samples, ""), Collections.nCopies(samples, ""));
    for (int from = 0; from < features.size(); from += AT_ONCE) {
      List<Feature> some = features.subList(from, Math.min(features.size(), from + AT_ONCE));
      Collections.copy(some, new Table(all, some, Origin.named("")).select(kept).features());
    }
  }

  /** The feature with the numbers that the user named as missing or censored. */
  static Feature recoded(Feature feature, Cells cells, ReadOptions options) {
    if (feature.nominal()
        || Stream.of(ReadOptions.MISSING, ReadOptions.BELOW, ReadOptions.ABOVE)
            .noneMatch(options::has)) {
      return feature;
    }
    DoubleUnaryOperator recode =
        value -> Double.isFinite(value) ? cells.measurement(Cells.of(value)) : value;
    if (recode.applyAsDouble(0) != 0) {
      return Feature.numeric(
              feature.name(), DoubleStream.of(feature.values()).map(recode).toArray())
          .withAnnotations(feature.annotations());
    }
    return feature.withStoredValues(
        IntStream.range(0, feature.stored())
            .mapToDouble(feature::storedValue)
            .map(recode)
            .toArray());
  }

  /** The feature with each of its numbers as a category. */
  static Feature nominal(Feature feature) {
    if (feature.nominal()) {
      return feature;
    }
    List<@Nullable String> words = new ArrayList<>();
    for (double value : feature.values()) {
      words.add(Double.isNaN(value) ? null : Decimal.spell(value));
    }
    return Feature.nominal(feature.name(), words).withAnnotations(feature.annotations());
  }
}
