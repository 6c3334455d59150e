package org.discern.panel.report;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.Interval;
import org.discern.evaluation.report.OutcomeSections;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.RegressionEvaluation;
import org.discern.panel.result.RegressionEvaluation.OfSize;
import org.discern.panel.result.RegressionEvaluation.Share;
import org.discern.report.Formats;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.Listing;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;
import org.discern.report.source.DatasetSummary;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** The report on a cross-validation of panels for a number or survival. */
public record RegressionEvaluationDocument(
    RegressionEvaluation found,
    Table table,
    PanelRequest request,
    OptionValues options,
    RunContext context) {
  /** Its CSV has a row for each size. */
  public Report.Illustrated report() {
    return Formats.illustrated(this::write, this::json);
  }

  private JsonObject json() {
    return Json.object()
        .with("samples", table.samples().size())
        .with("featuresRead", table.features().size())
        .with("status", "complete")
        .withAll(found)
        .with(
            "provenance",
            Provenance.of(
                table.origin(), context, options.recorded(PanelOptions.EVALUATED), request.seed()));
  }

  private void write(Document doc) {
    Notation say = doc.notation();
    boolean survival = found.outcome().survival();
    doc.fact(
        "Table",
        table.origin().name()
            + ": "
            + say.count(table.samples().size(), "sample")
            + ", "
            + say.count(table.features().size(), "feature"));
    TableHeader.assumed(doc, table.origin(), ";");
    DatasetSummary dataset =
        new DatasetSummary(table.origin(), Map.of(), table.features().size(), context);
    dataset.title(
        doc,
        "evaluate",
        "Panels that predict " + RegressionReports.noun(found.outcome()),
        List.of());
    dataset.warnings(doc, found.warnings());
    doc.gap();
    RegressionReports.heldOut(doc, found.outcome(), request, found.heldOut());
    doc.gap();
    doc.heading("sizes", "Sizes", "How many features it needs");
    doc.paragraph(
        say.when(
            found.repeats() > 1,
            "The samples were split %s times. Each figure is the median of those, and the plot is of the first.",
            found.repeats()),
        say.when(
            found.sizes().size() > 1,
            "The smallest size that does as well as any is %s. The score above allows for that choice.",
            found.recommendedSize()));
    doc.table(
        Listing.of(
            "sizes",
            found.sizes(),
            List.of(
                Column.of("Size", each -> String.valueOf(each.size())),
                Column.of(
                    survival ? "Concordance" : "R squared",
                    each -> each.score().map(OutcomeSections::worded).orElse("")),
                Column.of(
                    survival ? "Hazard ratio" : "Error",
                    each ->
                        each.error()
                            .or(each::hazardRatio)
                            .map(OutcomeSections::worded)
                            .orElse("")))));
    doc.gap();
    doc.heading("features", "Features", "What the folds chose");
    doc.table(
        Listing.of(
                "features",
                found.features(),
                List.of(
                    Column.of("Feature", Share::name),
                    Column.number("Share of folds", Share::share, Wording::rounded)))
            .cut(Listing.ALL_AS_JSON));
    doc.data(
        () ->
            Listing.of(
                "sizes",
                found.sizes(),
                List.of(
                    Column.number("size", OfSize::size, Wording::exact),
                    column(survival ? "concordance" : "rSquared", Interval::value),
                    column("low", Interval::low),
                    column("high", Interval::high))));
  }

  private static Column<OfSize> column(String name, ToDoubleFunction<Interval> part) {
    return Column.optional(
        name, each -> each.score().stream().mapToDouble(part).findAny(), Wording::exact);
  }
}
