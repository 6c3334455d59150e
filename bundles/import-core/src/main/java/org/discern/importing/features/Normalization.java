package org.discern.importing.features;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.Feature;
import org.discern.api.table.Normalizer;
import org.discern.api.table.Origin;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Samples;
import org.discern.importing.diagnostics.Diagnostics;
import org.discern.importing.normalizers.LogCp10k;
import org.discern.importing.normalizers.LogCpm;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;
import org.discern.supervision.PluginRegistry;

/** Decides whether a table is normalised and by which plug-in, and has that one do it. */
public final class Normalization {
  private static final String NONE = "none";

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
  public static void check(PluginRegistry<Normalizer> normalizers, ReadOptions options) {
    options
        .get(ReadOptions.NORMALIZE)
        .filter(id -> !id.equals(NONE))
        .ifPresent(id -> choose(normalizers, id));
  }

  private static InstalledPlugin<Normalizer> choose(
      PluginRegistry<Normalizer> normalizers, String id) {
    return normalizers
        .usable(Optional.of(id))
        .findFirst()
        .orElseThrow(() -> normalizers.refusal(Optional.of(id), List.of(NONE)));
  }

  /** Replaces the features in their list one by one, so that the table is never held twice. */
  public static void apply(
      PluginRegistry<Normalizer> normalizers,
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
                      choose(normalizers, values.total(0.5) < BULK_DEPTH ? LogCp10k.ID : LogCpm.ID),
                      values.totals,
                      ", as for all sequencing counts"));
    } else if (counts.isEmpty()) {
      throw table.noCounts();
    } else if (areLogarithms(counts.get()) && !firstDefaults) {
      diagnostics.warn("The values are logarithms already, so they were not normalised again.");
    } else {
      table.normalize(choose(normalizers, asked), counts.get().totals, "");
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
              " needs counts, but %s is %s in the sample %s. Give it none if the values are scaled already, or choose a matrix of counts with "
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

  /** A failure ends the reading, so nobody sees a table that is normalised in part. */
  private void normalize(InstalledPlugin<Normalizer> plugin, double[] totals, String reason) {
    int[] numeric =
        IntStream.range(0, features.size()).filter(f -> !features.get(f).nominal()).toArray();
    try {
      Normalizer.Scaling scaling =
          plugin.call(
              Budget.unlimited(),
              normalizer ->
                  normalizer.prepare(
                      IntStream.of(numeric).mapToObj(features::get).toList(), totals));
      if (scaling == null) {
        throw PluginFault.failure("gave no scaling");
      }
      IntStream.range(0, numeric.length)
          .parallel()
          .forEach(
              f -> {
                Feature counts = features.get(numeric[f]);
                features.set(
                    numeric[f],
                    counts.withStoredValues(
                        plugin.call(Budget.unlimited(), any -> values(scaling, f, counts))));
              });
      diagnostics.assume(
          Origin.NORMALIZATION, plugin.id() + ", " + plugin.ask(Normalizer::description) + reason);
    } catch (PluginGone e) {
      throw failure(plugin, "was removed while the table was read. Start its bundle again", e);
    } catch (PluginFault e) {
      if (e.getCause() instanceof OutOfMemoryError heap) {
        throw heap;
      }
      throw failure(plugin, e.getMessage() + ". Tell its author", e);
    }
  }

  /** In single precision, which halves the memory. */
  private double[] values(Normalizer.Scaling scaling, int index, Feature counts) {
    double[] values = new double[counts.stored()];
    for (int j = 0; j < values.length; j++) {
      double count = counts.storedValue(j);
      values[j] = count > 0 ? (float) scaling.value(index, counts.storedSample(j), count) : count;
      if (count > 0 && !Double.isFinite(values[j])) {
        throw PluginFault.failure(
            "gave %s for %s in the sample %s"
                .formatted(
                    values[j],
                    Diagnostics.quote(counts.name()),
                    Diagnostics.quote(samples.names().get(counts.storedSample(j)))));
      }
    }
    return values;
  }

  private DiscernException failure(
      InstalledPlugin<Normalizer> plugin, String what, Exception cause) {
    return new DiscernException(
        DiscernException.Kind.FAILURE,
        Message.of(
            diagnostics.file()
                + ": the normaliser "
                + plugin.id()
                + " "
                + what
                + ", or choose another with ",
            Message.option(ReadOptions.NORMALIZE),
            "."),
        cause);
  }
}
