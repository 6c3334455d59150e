package org.discern.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.discern.api.discretize.DiscreteFeature;
import org.discern.api.discretize.DiscreteTable;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.report.PageSize;
import org.discern.internal.report.Report;
import org.discern.report.content.Wording;
import org.discern.report.json.Json;
import org.discern.report.json.LevelString;
import org.discern.report.json.ResultWriter;
import org.discern.report.text.FeatureList;
import org.discern.report.text.TableHeader;
import org.discern.report.text.TextPage;
import org.jspecify.annotations.Nullable;

/** A table on the features and cuts of a saved result. */
record ProjectionReport(Projection projection) implements Report.Tabular {
  private static final int FEW_NAMES = 8;

  @Override
  public void text(Writer out, PageSize size) throws IOException {
    TextPage page = new TextPage(out, size);
    header(page, projection);
    page.blank();
    page.paragraph(
        "--output FILE.csv saves this table's levels. The features, as they were in the training samples:");
    page.blank();
    new FeatureList(page, projection.training())
        .write("For all of them, add --output FILE.json, or | less.");
  }

  /** What was read, and how it fits the set. */
  static void header(TextPage page, Projection projection) throws IOException {
    DiscreteTable training = projection.training();
    TableHeader.read(
        page, projection.origin(), projection.levels().samples(), projection.featuresRead());
    page.items("Assumed", TableHeader.assumptions(projection.origin()), ";");
    page.field(
        "Set",
        Wording.count(training.features().size(), "feature")
            + ", with the cuts from "
            + Wording.count(training.samples().size(), "training sample"));
    if (!projection.absent().isEmpty()) {
      page.field("Absent", Wording.list(projection.absent(), page.few(FEW_NAMES)));
    }
  }

  @Override
  public void json(Writer out) throws IOException {
    var document = Json.object();
    document.put("featuresRead", projection.featuresRead());
    document.put("samples", projection.levels().samples().names());
    document.put(
        "features",
        projection.levels().features().stream().map(ProjectionReport::feature).toList());
    document.put("absent", projection.absent());
    document.put("warnings", projection.warnings());
    document.put("input", ResultWriter.input(projection.origin()));
    Json.write(document, out);
  }

  private static Map<String, @Nullable Object> feature(DiscreteFeature feature) {
    var object = ResultWriter.candidate(feature.candidate());
    object.put("levels", LevelString.of(feature));
    return object;
  }

  @Override
  public void csv(Writer out) throws IOException {
    DiscretizationReport.csv(projection.levels(), out);
  }
}
