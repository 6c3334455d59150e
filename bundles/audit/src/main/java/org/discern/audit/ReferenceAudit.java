package org.discern.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discern.api.table.Feature;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.evaluation.transfer.Marginal;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.table.Names;

/** Checks the histograms by which a new table's scale is judged and mapped. */
public final class ReferenceAudit {
  private static final int MOST_SAMPLES = 10_000;

  private ReferenceAudit() {}

  /** Those of batches are shifted, and those of a large table are of a part of it. */
  public static void check(
      TrainingReference reference, Table table, boolean batched, AuditLog log) {
    if (batched || table.samples().size() > MOST_SAMPLES) {
      log.notRechecked(
          "The description of the training values, by which a new table's scale is checked.");
      return;
    }
    Map<String, Feature> features = new HashMap<>();
    table.features().forEach(feature -> features.put(feature.name(), feature));
    List<String> wrong =
        Stream.concat(reference.features().stream(), reference.controls().stream())
            .filter(
                saved ->
                    !features.containsKey(saved.name())
                        || !holds(saved, features.get(saved.name()), table.samples()))
            .map(Marginal::name)
            .toList();
    log.check(
        wrong.isEmpty(),
        "The histograms of the training values are the table's.",
        "The histograms of these features are not the table's: %s.".formatted(Names.some(wrong)));
    log.notRechecked(
        "The ranges, correlations and totals by which a new table's scale is also checked.");
  }

  private static boolean holds(Marginal saved, Feature feature, Samples samples) {
    List<Double> cuts = saved.cuts();
    int bins = feature.nominal() ? saved.categories().size() : cuts.size() + 1;
    List<List<Integer>> counts =
        Stream.<List<Integer>>generate(() -> new ArrayList<>(Collections.nCopies(bins, 0)))
            .limit(samples.classNames().size())
            .toList();
    double[] values = feature.values();
    for (int row = 0; row < values.length; row++) {
      double value = values[row];
      if (!Double.isNaN(value)) {
        int bin =
            feature.nominal()
                ? saved.categories().indexOf(feature.categories().get((int) value))
                : (int) cuts.stream().filter(cut -> cut < value).count();
        if (bin < 0) {
          return false;
        }
        List<Integer> own = counts.get(samples.classOf(row));
        own.set(bin, own.get(bin) + 1);
      }
    }
    return counts.equals(saved.counts())
        && (feature.nominal()
            || (saved.values().size() == bins
                && IntStream.range(0, cuts.size())
                    .allMatch(
                        k ->
                            saved.values().get(k) <= cuts.get(k)
                                && cuts.get(k) <= saved.values().get(k + 1))));
  }
}
