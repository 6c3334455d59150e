package org.discern.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.discern.api.discretize.Candidate;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Samples;
import org.discern.api.table.Table;
import org.discern.engine.report.section.FeatureList;
import org.discern.engine.report.section.RequestSummary;
import org.discern.engine.result.Projection;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Wording;

/** A table in levels: as it was discretized, and on the features of a saved result. */
final class LevelsDocuments {
  private static final int FEW_ABSENT = 8;

  private LevelsDocuments() {}

  static void discretization(
      Document doc,
      Table table,
      DiscreteTable candidates,
      String discretizer,
      boolean differences) {
    int read = table.features().size();
    TableHeader.write(doc, table.origin(), table.samples(), read);

    RequestSummary.filter(doc, discretizer, differences, read, candidates.features().size());
    doc.gap();
    if (candidates.features().isEmpty()) {
      doc.paragraph(
          "No feature is left with two levels. Check the classes, or try another --discretizer.");
    } else {
      new FeatureList(doc, candidates, Map.of()).write(Listing.ALL_AS_JSON);
    }
    doc.data(() -> data(candidates));
  }

  static void projection(Document doc, Projection projection) {
    fit(doc, projection);
    doc.fact("Scale", projection.scale().note());
    doc.gap();
    doc.paragraph(
        "--output FILE.csv saves this table's levels. The features, as they were in the training samples:");
    doc.gap();
    new FeatureList(doc, projection.training(), Map.of()).write(Listing.ALL_AS_JSON);
    doc.data(() -> data(projection.levels()));
  }

  /** What was read, and how it fits the set. */
  static void fit(Document doc, Projection projection) {
    DiscreteTable training = projection.training();
    TableHeader.write(
        doc, projection.origin(), projection.levels().samples(), projection.featuresRead());

    doc.fact(
        "Set",
        Wording.count(training.features().size(), "feature")
            + ", with the cuts from "
            + Wording.count(training.samples().size(), "training sample"));
    doc.names("Absent", projection.absent(), FEW_ABSENT);
  }

  /** A row for each sample, in a form that Discern reads again. */
  private static Listing<Integer> data(DiscreteTable table) {
    Samples samples = table.samples();
    List<String> names =
        table.features().stream().map(feature -> feature.candidate().name()).toList();
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(Column.of(unused("sample", names), samples.names()::get));
    for (DiscreteFeature feature : table.features()) {
      columns.add(
          Column.of(
              feature.candidate().name(), row -> cell(feature.candidate(), feature.level(row))));
    }
    columns.add(
        Column.of(
            unused("class", names), row -> Objects.requireNonNullElse(samples.label(row), "")));
    return Listing.of("samples", Listing.indices(samples.size()), columns);
  }

  private static String cell(Candidate candidate, int level) {
    if (level == DiscreteFeature.MISSING) {
      return "";
    }
    return candidate.nominal() ? candidate.categories().get(level) : Integer.toString(level);
  }

  private static String unused(String name, List<String> taken) {
    return taken.contains(name) ? unused(name + "_", taken) : name;
  }
}
