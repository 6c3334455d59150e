package org.discern.importing.features;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.importing.diagnostics.Diagnostics;

/**
 * Scales each sample's counts to one total and takes log(1 + x), or says when that seems needed.
 */
public final class Normalization {
  private static final String NONE = "none";
  private static final Map<String, Double> TOTALS = Map.of("log-cp10k", 1e4, "log-cpm", 1e6);

  /** Among fewer features, a total says more about the sample than about its depth. */
  private static final int ENOUGH_FEATURES = 50;

  /** Marks of 0 and 1 and genotypes go up to this, and have no depth. */
  private static final int GREATEST_CODE = 2;

  /** Of the totals at the 95th and the 5th percentile. */
  private static final int VERY_UNEQUAL = 3;

  private final Samples samples;
  private final List<Feature> features;
  private final Diagnostics diagnostics;

  private Normalization(Samples samples, List<Feature> features, Diagnostics diagnostics) {
    this.samples = samples;
    this.features = features;
    this.diagnostics = diagnostics;
  }

  /** Refuses an unknown name before a long file is read. */
  public static void check(ReadOptions options) {
    String asked = options.get(ReadOptions.NORMALIZE).orElse(NONE);
    if (!asked.equals(NONE) && !TOTALS.containsKey(asked)) {
      throw DiscernException.input(
          Message.option(ReadOptions.NORMALIZE),
          " takes log-cp10k, log-cpm or none, not " + Diagnostics.quote(asked) + ".");
    }
  }

  /** Replaces the features in their list one by one, so that the table is never held twice. */
  public static void apply(
      Samples samples, List<Feature> features, ReadOptions options, Diagnostics diagnostics) {
    Normalization table = new Normalization(samples, features, diagnostics);
    Optional<String> asked = options.get(ReadOptions.NORMALIZE);
    if (asked.isEmpty()) {
      table.warnOfUnequalTotals();
    } else if (TOTALS.containsKey(asked.get())) {
      table.normalize(asked.get(), TOTALS.get(asked.get()));
    }
  }

  private void warnOfUnequalTotals() {
    if (features.size() < ENOUGH_FEATURES || !areCounts() || areCodes()) {
      return;
    }
    double[] totals = totals();
    Arrays.sort(totals);
    double low = totals[totals.length / 20];
    double high = totals[totals.length - 1 - totals.length / 20];
    if (high > 0 && high >= VERY_UNEQUAL * low) {
      diagnostics.warn(
          String.format(
              Locale.ROOT,
              "The values look like raw counts, and most samples' totals range from %,.0f to %,.0f, so a feature may be chosen for their depth. Give --normalize log-cp10k for cells or log-cpm for bulk samples, or --normalize none to keep the counts.",
              low,
              high));
    }
  }

  private boolean areCounts() {
    for (Feature feature : features) {
      for (int j = 0; j < feature.stored(); j++) {
        double value = feature.storedValue(j);
        if (value < 0 || value > Math.floor(value) || value == Double.POSITIVE_INFINITY) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean areCodes() {
    return features.stream()
        .filter(feature -> !feature.nominal())
        .flatMapToDouble(each -> IntStream.range(0, each.stored()).mapToDouble(each::storedValue))
        .noneMatch(value -> value > GREATEST_CODE);
  }

  private double[] totals() {
    double[] totals = new double[samples.size()];
    for (Feature feature : features) {
      for (int j = 0; j < feature.stored() && !feature.nominal(); j++) {
        double value = feature.storedValue(j);
        if (value < 0 || Double.isInfinite(value)) {
          throw diagnostics.refusal(
              Message.option(ReadOptions.NORMALIZE),
              " needs counts, but %s is %s in the sample %s. Leave it out if the values are scaled already, or choose a matrix of counts with "
                  .formatted(
                      Diagnostics.quote(feature.name()),
                      value,
                      Diagnostics.quote(samples.names().get(feature.storedSample(j)))),
              Message.option(ReadOptions.LAYER),
              ".");
        }
        totals[feature.storedSample(j)] += value > 0 ? value : 0;
      }
    }
    return totals;
  }

  private void normalize(String name, double target) {
    double[] totals = totals();
    if (!areCounts()) {
      diagnostics.warn(
          "The values are not whole numbers, and may be normalised already. If so, give --normalize none.");
    }
    IntStream.range(0, features.size())
        .parallel()
        .filter(f -> !features.get(f).nominal())
        .forEach(f -> features.set(f, normalized(features.get(f), totals, target)));
    diagnostics.assume(
        "normalization",
        String.format(Locale.ROOT, "%s, log(1 + count per %,.0f of the sample)", name, target));
  }

  /** In single precision, which halves the memory. StrictMath is the same on every machine. */
  private static Feature normalized(Feature feature, double[] totals, double target) {
    double[] values = new double[feature.stored()];
    for (int j = 0; j < values.length; j++) {
      double count = feature.storedValue(j);
      values[j] =
          count > 0
              ? (float) StrictMath.log1p(count * target / totals[feature.storedSample(j)])
              : count;
    }
    return feature.withStoredValues(values);
  }
}
