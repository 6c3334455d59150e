package org.discern.report.text;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Feature;
import org.discern.api.table.Origin;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.Projection;
import org.discern.report.content.Wording;

/** A table: as it was read, as it was discretized, and on the features of a saved result. */
public final class TableText {
  private static final int FEW_NAMES = 6;
  private static final int FEW_ABSENT = 8;

  private TableText() {}

  public static void inspection(TextPage page, Table table) {
    Origin origin = table.origin();
    Samples samples = table.samples();
    TableHeader.read(page, origin, samples, table.features().size());
    long unlabelled =
        IntStream.range(0, samples.size()).filter(row -> samples.label(row) == null).count();
    if (unlabelled > 0) {
      page.field("No class", Wording.count(unlabelled, "sample"));
    }
    page.field("Samples", Wording.list(samples.names(), FEW_NAMES));
    page.field("Numeric", features(table, false));
    page.field("Nominal", features(table, true));
    long missing = table.missing();
    long cells = (long) samples.size() * table.features().size();
    page.field("Missing", missing == 0 ? "none" : missing + " of " + Wording.count(cells, "value"));
    page.field("Assumed", TableHeader.assumptions(origin));
    page.field("Reader", origin.reader());
    page.field("SHA-256", origin.sha256());
  }

  private static String features(Table table, boolean nominal) {
    List<String> names =
        table.features().stream()
            .filter(feature -> feature.nominal() == nominal)
            .map(Feature::name)
            .toList();
    return names.isEmpty()
        ? "none"
        : Wording.count(names.size(), "feature") + ": " + Wording.list(names, FEW_NAMES);
  }

  public static void discretization(
      TextPage page,
      Table table,
      DiscreteTable candidates,
      String discretizer,
      boolean differences) {
    int read = table.features().size();
    TableHeader.read(page, table.origin(), table.samples(), read);
    TableHeader.assumed(page, table.origin());
    TableHeader.filter(page, discretizer, differences, read, candidates.features().size());
    page.blank();
    if (candidates.features().isEmpty()) {
      page.paragraph(
          "No feature is left with two levels. Check the classes, or try another --discretizer.");
    } else {
      new FeatureList(page, candidates, Map.of()).write(TextPage.ALL_AS_JSON);
    }
  }

  public static void projection(TextPage page, Projection projection) {
    fit(page, projection);
    page.blank();
    page.paragraph(
        "--output FILE.csv saves this table's levels. The features, as they were in the training samples:");
    page.blank();
    new FeatureList(page, projection.training(), Map.of()).write(TextPage.ALL_AS_JSON);
  }

  /** What was read, and how it fits the set. */
  static void fit(TextPage page, Projection projection) {
    DiscreteTable training = projection.training();
    TableHeader.read(
        page, projection.origin(), projection.levels().samples(), projection.featuresRead());
    TableHeader.assumed(page, projection.origin());
    page.field(
        "Set",
        Wording.count(training.features().size(), "feature")
            + ", with the cuts from "
            + Wording.count(training.samples().size(), "training sample"));
    page.names("Absent", projection.absent(), FEW_ABSENT);
    page.field("Scale", projection.scale().note());
  }
}
