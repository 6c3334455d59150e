package org.discern.importing.features;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.importing.diagnostics.Diagnostics;

/** Scales each sample's counts to one total, and takes log(1 + x). */
public final class Normalization {
  private static final String NONE = "none";
  private static final Map<String, Double> TOTALS = Map.of("log-cp10k", 1e4, "log-cpm", 1e6);

  /** Samples with more reads than this are bulk samples, and those with fewer are cells. */
  private static final double BULK_DEPTH = 1e5;

  /** The logarithms of counts per million stay below this, in any base. */
  private static final double GREATEST_LOGARITHM = 20;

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
      Samples samples,
      List<Feature> features,
      String reader,
      ReadOptions options,
      Diagnostics diagnostics) {
    Normalization table = new Normalization(samples, features, diagnostics);
    boolean firstDefaults = options.has(ReadOptions.FIRST_DEFAULTS);
    String asked = options.get(ReadOptions.NORMALIZE).orElse(firstDefaults ? NONE : "");
    if (asked.equals(NONE)) {
      return;
    }
    Optional<CountSummary> counts = CountSummary.of(samples.size(), features);
    if (asked.isEmpty()) {
      counts
          .filter(
              values -> new SequencingCounts(values, features, diagnostics).found(reader, options))
          .ifPresent(
              values ->
                  table.normalize(
                      values.total(0.5) < BULK_DEPTH ? "log-cp10k" : "log-cpm",
                      values.totals,
                      ", as for all sequencing counts"));
    } else if (counts.isEmpty()) {
      throw table.noCounts();
    } else if (areLogarithms(counts.get()) && !firstDefaults) {
      diagnostics.warn("The values are logarithms already, so they were not normalised again.");
    } else {
      table.normalize(asked, counts.get().totals, "");
    }
  }

  /** Shares, which are small too, have the same total in every sample. */
  private static boolean areLogarithms(CountSummary values) {
    return values.shareOfWholeNumbers() < 0.05
        && values.greatest > 1
        && values.greatest < GREATEST_LOGARITHM
        && values.total(1) > 1.01 * values.total(0);
  }

  private DiscernException noCounts() {
    for (Feature feature : features) {
      for (int j = 0; j < feature.stored(); j++) {
        if (CountSummary.isNoCount(feature.storedValue(j))) {
          return diagnostics.refusal(
              Message.option(ReadOptions.NORMALIZE),
              " needs counts, but %s is %s in the sample %s. Leave it out if the values are scaled already, or choose a matrix of counts with "
                  .formatted(
                      Diagnostics.quote(feature.name()),
                      feature.storedValue(j),
                      Diagnostics.quote(samples.names().get(feature.storedSample(j)))),
              Message.option(ReadOptions.LAYER),
              ".");
        }
      }
    }
    throw new IllegalStateException("all values are counts");
  }

  private void normalize(String name, double[] totals, String reason) {
    double target = Objects.requireNonNull(TOTALS.get(name));
    IntStream.range(0, features.size())
        .parallel()
        .filter(f -> !features.get(f).nominal())
        .forEach(f -> features.set(f, normalized(features.get(f), totals, target)));
    diagnostics.assume(
        Origin.NORMALIZATION,
        String.format(
            Locale.ROOT, "%s, log(1 + count per %,.0f of the sample)%s", name, target, reason));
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
