package org.discern.panel.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.evaluation.report.OutcomeSections;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Report;
import org.discern.internal.table.GeneSymbol;
import org.discern.panel.report.saved.RegressionJson;
import org.discern.panel.report.wording.PanelWording;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPanel.Chosen;
import org.discern.panel.result.RegressionPredictions;
import org.discern.panel.result.SavedRegression;
import org.discern.report.Formats;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.source.CommandText;
import org.discern.report.source.DatasetSummary;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** The reports on a panel for a number or for survival. */
public final class RegressionReports {
  private static final int FEW_ABSENT = 8;

  private RegressionReports() {}

  /** Its JSON is the saved panel, and its CSV the formula. */
  public static Report.Illustrated panel(SavedRegression saved) {
    return Formats.illustrated(doc -> write(doc, saved), () -> RegressionJson.document(saved));
  }

  private static void write(Document doc, SavedRegression saved) {
    RegressionPanel panel = saved.panel();
    Notation say = doc.notation();
    opening(doc, saved.origin(), panel.samples(), panel.featuresRead(), panel);
    doc.fact(
        "Used",
        say.count(panel.used(), "sample")
            + say.when(
                panel.events().isPresent(),
                " with %s",
                say.count(panel.events().orElse(0), "event")));
    DatasetSummary dataset =
        new DatasetSummary(saved.origin(), Map.of(), panel.featuresRead(), saved.context());
    dataset.title(
        doc,
        "panel",
        "A panel of " + say.count(panel.k(), "feature") + " to predict " + noun(panel.outcome()),
        panel.heuristics());
    dataset.warnings(doc, panel.warnings());
    doc.gap();
    panel
        .heldOut()
        .ifPresentOrElse(
            score -> heldOut(doc, panel.outcome(), saved.request(), score),
            () ->
                doc.paragraph(
                    "No samples were held out, so nothing is known of how the panel does on new ones."));
    doc.gap();
    doc.heading("features", "Features", "Why each feature is there");
    doc.paragraph("The most missed first. Folds counts those that chose it too.");
    doc.table(
        Listing.of(
                "features",
                panel.features(),
                List.of(
                    Column.of("Feature", Chosen::name),
                    Column.of(
                        "Symbol",
                        each -> GeneSymbol.of(each.name(), each.annotations()).orElse("")),
                    Column.of("Direction", each -> direction(panel, each.name())),
                    Column.of(
                        "Folds",
                        each ->
                            panel
                                .heldOut()
                                .map(score -> each.folds() + " of " + score.folds())
                                .orElse("")),
                    Column.number("Loss without", Chosen::lossWithout, PanelWording::loss),
                    Column.optional("Cost", Chosen::cost, Wording::rounded),
                    Column.of(
                        "Substitutes",
                        each ->
                            (each.included() ? "[included] " : "")
                                + each.substitutes().stream()
                                    .map(ChosenFeature.Substitute::name)
                                    .collect(Collectors.joining(", ")))))
            .cut(Listing.ALL_AS_JSON));
    LinearFormula.write(doc, panel);
    proof(doc, saved);
  }

  private static void opening(
      Document doc, Origin origin, int samples, int features, RegressionPanel panel) {
    Notation say = doc.notation();
    doc.fact(
        "Table",
        origin.name()
            + ": "
            + say.count(samples, "sample")
            + ", "
            + say.count(features, "feature"));
    TableHeader.assumed(doc, origin, ";");
    doc.fact(
        "Panel",
        say.count(panel.k(), "feature")
            + " for "
            + noun(panel.outcome())
            + say.when(
                !panel.outcome().covariates().isEmpty(),
                ", beside %s",
                String.join(", ", panel.outcome().covariates())));
  }

  static String noun(OutcomeColumns outcome) {
    return outcome
        .event()
        .map(event -> "survival (" + outcome.column() + ", " + event + ")")
        .orElse(outcome.column());
  }

  private static String direction(RegressionPanel panel, String feature) {
    return panel.model().terms().stream()
        .filter(term -> term.feature().equals(feature) && term.category().isEmpty())
        .findAny()
        .map(
            term ->
                (term.weights().get(0) > 0 ? "raises " : "lowers ")
                    + (panel.outcome().survival() ? "the risk" : "it"))
        .orElse("by category");
  }

  static void heldOut(
      Document doc,
      OutcomeColumns outcome,
      PanelRequest request,
      RegressionPanel.Validation score) {
    Notation say = doc.notation();
    doc.paragraph(
        say.when(
            !score.beatsChance(),
            "On new samples this panel is no better than chance, as far as this table can show."),
        say.text(
            "%s were held out in %s folds%s, and the features were chosen anew without them.",
            say.count(score.figures().samples(), "sample"),
            score.folds(),
            score.group().map(group -> ", those of one " + group + " together").orElse("")),
        say.when(
            !score.sizes().isEmpty(),
            "The size is the smallest that did as well as any, and the score allows for that choice."),
        say.when(
            !request.include().isEmpty() || !request.score().isEmpty(),
            "If the given features were chosen on these samples, the score is too good."));
    doc.fact(
        "Sizes",
        score.sizes().stream()
            .map(
                each ->
                    each.size() + ": " + String.format(Locale.ROOT, "%.3f", each.score().value()))
            .toList(),
        ",");
    OutcomeSections sections = new OutcomeSections(doc, score.figures(), outcome.column());
    sections.scores("on held-out samples");
    score
        .covariatesAlone()
        .ifPresent(
            alone ->
                doc.figure(
                    KeyFigure.of(
                            "The covariates alone",
                            String.format(Locale.ROOT, "%.3f", alone.value()),
                            OutcomeSections.worded(alone))
                        .asLine(
                            "No panel",
                            OutcomeSections.worded(alone) + " with the covariates alone")));
    sections.plots("on held-out samples");
  }

  private static void proof(Document doc, SavedRegression saved) {
    RegressionPanel panel = saved.panel();
    doc.gap();
    doc.heading("search", "Proof", "How near the best possible it is");
    doc.fact(
        "Loss",
        PanelWording.loss(panel.loss())
            + ", down from "
            + PanelWording.loss(panel.chanceLoss())
            + " with no features; the bound is "
            + PanelWording.loss(panel.lossLowerBound()));
    doc.paragraph(
        "The loss falls as the features together correlate more with the outcome in the training samples, and says nothing of new ones.",
        (panel.gap() == 0
                ? "The panel has the least loss of all"
                : "The panel has at least "
                    + PanelWording.percentBelowAll(1 - panel.gap())
                    + " of the greatest possible fall in loss, for")
            + " panels of "
            + (saved.request().budget().isPresent() ? "at most " : "")
            + saved.request().size()
            + " among the "
            + panel.allowed()
            + " allowed features"
            + Wording.spelled(Wording.given(PanelWording.conditions(saved.request())))
            + ".");
    CommandText command = new CommandText("panel", saved.origin(), saved.readOptions());
    command.add(PanelOptions.RECORDED, saved.options());
    command.add(List.of(RequestOptions.SEED), saved.options());
    doc.onPage(
        () ->
            doc.methods(
                DatasetSummary.methods(
                    "Discern "
                        + saved.context().versions().getOrDefault("discern", "")
                        + " chose the features by their multiple correlation with "
                        + (panel.outcome().survival() ? "the martingale residuals" : "the outcome")
                        + ", under shrunk correlations. The model is a ridge "
                        + (panel.outcome().survival() ? "Cox" : "linear")
                        + " regression. "
                        + PanelWording.demands(saved.request()),
                    command,
                    panel.ending() == PanelResult.Ending.TIME_LIMIT
                        || panel.ending() == PanelResult.Ending.CANCELLED)));
  }

  /** Its CSV has a row for each sample. */
  public static Report.Illustrated predictions(RegressionPredictions predictions) {
    return Formats.illustrated(
        doc -> write(doc, predictions), () -> RegressionJson.predictions(predictions));
  }

  private static void write(Document doc, RegressionPredictions predictions) {
    RegressionPanel panel = predictions.panel();
    Table table = predictions.table();
    opening(doc, table.origin(), table.samples().size(), table.features().size(), panel);
    doc.names("Absent", predictions.absent(), FEW_ABSENT);
    doc.title(
        "apply",
        table.origin().name().replaceFirst(".*/", ""),
        "Predictions of " + noun(panel.outcome()));
    doc.fact("Scale", predictions.scale().note());
    predictions.warnings().forEach(doc::warning);
    doc.gap();
    doc.paragraph(
        doc.notation()
            .when(
                !panel.heldOut().map(RegressionPanel.Validation::beatsChance).orElse(false),
                "This panel is not known to do better than chance on held-out training samples."));
    predictions
        .figures()
        .ifPresent(
            figures ->
                new OutcomeSections(doc, figures, panel.outcome().column()).write("in this table"));
    doc.gap();
    doc.heading("samples", "Samples", "Each sample");
    doc.table(
        Listing.of(
                "samples",
                Listing.indices(predictions.scores().size()),
                List.of(
                    Column.of("Sample", table.samples().names()::get),
                    Column.optional(
                        panel.outcome().survival() ? "Log hazard" : "Prediction",
                        predictions.scores()::get,
                        Wording::rounded),
                    Column.of("Risk", sample -> predictions.risk(sample).orElse(""))))
            .cut(Listing.ALL_AS_CSV));
    doc.data(() -> Listing.ofObjects("samples", RegressionJson.rows(predictions)));
  }
}
