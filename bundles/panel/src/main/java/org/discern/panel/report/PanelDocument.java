package org.discern.panel.report;

import static org.discern.panel.report.wording.PanelWording.loss;
import static org.discern.report.wording.Typography.paragraph;
import static org.discern.report.wording.Typography.percent;
import static org.discern.report.wording.Typography.text;
import static org.discern.report.wording.Typography.when;

import java.util.List;
import java.util.Map;
import org.discern.api.panel.PanelRequest;
import org.discern.evaluation.report.ConfusionChart;
import org.discern.evaluation.report.FiguresSection;
import org.discern.evaluation.result.Confusion;
import org.discern.internal.option.RequestOptions;
import org.discern.panel.report.wording.Confused;
import org.discern.panel.report.wording.PanelWording;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.report.document.Column;
import org.discern.report.document.Document;
import org.discern.report.document.KeyFigure;
import org.discern.report.document.Listing;
import org.discern.report.source.CommandText;
import org.discern.report.source.DatasetSummary;
import org.discern.report.source.TableHeader;
import org.discern.report.wording.Notation;
import org.discern.report.wording.Wording;

/** A panel: how good it is, what it leaves undone, and its features. */
final class PanelDocument {
  private static final int FEW_MISTAKES = 5;

  private final Document doc;
  private final Notation say;
  private final PanelRun run;
  private final PanelResult panel;
  private final PanelWording wording;
  private final DatasetSummary dataset;

  PanelDocument(Document doc, PanelRun run) {
    this.doc = doc;
    this.run = run;
    say = doc.notation();
    panel = run.panel();
    wording = new PanelWording(panel, say);
    PanelResult.Input input = panel.input();
    dataset =
        new DatasetSummary(input.origin(), input.classSizes(), input.featuresRead(), run.context());
  }

  void write() {
    PanelFeatures features = new PanelFeatures(doc, panel, wording);
    opening();
    doc.onPage(features::dotPlot);
    doc.onPage(features::table);
    confusions();
    panel
        .checks()
        .heldOut()
        .ifPresent(score -> new FiguresSection(doc, score.figures()).write("held-out samples"));
    doc.onPage(() -> new Formula(panel.model()).write(doc));
    new PanelSections(doc, panel).write();
    checks();
    proof();
    doc.inText(features::table);
    doc.onPage(this::methods);
    doc.data(features::data);
  }

  private void opening() {
    PanelResult.Input input = panel.input();
    TableHeader.shape(
        doc, input.origin(), input.samples(), input.featuresRead(), input.classSizes());
    TableHeader.assumed(doc, input.origin(), ";");
    doc.gap();
    String features = say.count(panel.features().size(), "feature");
    String cost = say.when(!wording.cost().isEmpty(), ", at a cost of %s", wording.cost());
    doc.fact(
        "Panel",
        features + say.when(!panel.request().score().isEmpty(), ", scored as they stand") + cost);
    dataset.title(
        doc,
        "panel",
        text("A %s of %s to tell %s%s", wording.noun(), features, dataset.contrast(), cost),
        List.of());
    doc.detail(
        when(
            panel.outcome().ending() == PanelResult.Ending.CANCELLED,
            "The run was interrupted, and this is the best panel so far."),
        wording.heldOut(),
        wording.standing(),
        PanelWording.LOSS);
    panel.checks().heldOut().ifPresentOrElse(this::heldOut, () -> doc.onPage(this::notHeldOut));
    doc.inText(() -> doc.fact("", wording.heldOut()));
    panel
        .model()
        .calibration()
        .threshold()
        .ifPresent(it -> doc.fact("Threshold", it.describe(say)));
    doc.caveat(
        "The loss and its bound are of the samples that the panel was chosen from, and say nothing of new ones.");
    dataset.warnings(doc, panel.warnings());
  }

  private void heldOut(HeldOut score) {
    String accuracy = say.score(score.balancedAccuracy());
    String interval =
        say.text("95%% interval %s to %s", say.score(score.low()), say.score(score.high()));
    String chance = "; chance is " + say.score(score.confusion().chance());
    doc.figure(
        KeyFigure.of("Balanced accuracy on held-out samples", accuracy, interval + chance)
            .tagged(score.beatsChance() ? "" : "no better than chance", true)
            .asLine("Held out", "balanced accuracy " + accuracy + " (" + interval + ")" + chance));
    Map<String, String> lineages = panel.input().lineages();
    if (!lineages.isEmpty()) {
      Confusion coarse = score.confusion().merged(lineages);
      String figure = say.score(coarse.balancedAccuracy());
      String remark = "of " + coarse.classes().size() + " coarse classes";
      doc.figure(
          KeyFigure.of("The same for the coarse classes", figure, remark)
              .asLine("Coarse", "balanced accuracy " + figure + " " + remark));
    }
  }

  private void notHeldOut() {
    Confusion own = panel.checks().confusion();
    doc.figure(
        KeyFigure.of(
            "Balanced accuracy on its own samples",
            percent(own.balancedAccuracy()),
            "new samples fare worse; chance is " + percent(own.chance())));
  }

  private void confusions() {
    Confusion confusion = wording.confusion();
    List<String> confused =
        Confused.worstFirst(confusion).stream()
            .map(
                pair ->
                    say.text(
                        "%s as %s (%s of %s)",
                        pair.actual(), pair.takenFor(), pair.samples(), pair.classSize()))
            .toList();
    doc.heading(
        "confusion",
        "Confusions",
        confused.isEmpty() ? "No classes are confused" : "The classes that stay confused");
    doc.fact(
        "Confused",
        confused.isEmpty()
            ? "no classes"
            : Wording.list(confused, doc.isPage() ? doc.few(FEW_MISTAKES) : FEW_MISTAKES));
    doc.chart(
        "confusion",
        (panel.checks().heldOut().isPresent() ? "The held-out" : "The training")
            + " samples, by their true and their predicted class.",
        width -> ConfusionChart.draw(confusion, width));
  }

  private void checks() {
    Confusion own = panel.checks().confusion();
    doc.gap();
    doc.heading("checks", "Checks", "The panel on its own samples");
    doc.paragraph(PanelWording.TRAINING_ONLY);
    doc.detail(
        "α is the fewest features in which two samples of different classes differ, and β the fewest in which two of one class agree.");
    doc.fact(
        "Right",
        say.text(
            "%s of %s; balanced accuracy %s",
            own.correct(), say.count(own.total(), "sample"), say.score(own.balancedAccuracy())));
    List<PanelChecks.Suspect> suspects = panel.checks().suspects();
    if (suspects.isEmpty()) {
      doc.fact("Labels", wording.noSuspects());
    }
    doc.inText(() -> suspectLines(suspects));
    doc.fact("Pairs", wording.separation());
    doc.fact("Noise", wording.noise());
    if (!suspects.isEmpty()) {
      doc.onPage(() -> suspectTable(suspects));
    }
  }

  private void suspectLines(List<PanelChecks.Suspect> suspects) {
    List<String> lines =
        suspects.stream()
            .limit(doc.few(FEW_MISTAKES))
            .map(
                each ->
                    say.text(
                        "%s is labelled %s but looks like %s (probability %s)",
                        each.sample(),
                        each.label(),
                        each.looksLike(),
                        say.score(each.probability())))
            .toList();
    doc.fact("Labels", lines, "");
    doc.fact(
        "",
        say.when(
            lines.size() < suspects.size(), "... and %s more", suspects.size() - lines.size()));
  }

  private void suspectTable(List<PanelChecks.Suspect> suspects) {
    doc.heading("labels", "Labels", "Samples whose labels look wrong");
    doc.paragraph(
        "These samples look most like another class than their own, the worst first. That is a reason to check a label, and no reason to drop a sample that is merely hard.");
    doc.table(
        Listing.of(
            "samples",
            suspects,
            List.of(
                Column.of("Sample", PanelChecks.Suspect::sample),
                Column.of("Labelled", PanelChecks.Suspect::label),
                Column.of("Looks like", PanelChecks.Suspect::looksLike),
                Column.number("Probability", PanelChecks.Suspect::probability, say::score))));
  }

  private void proof() {
    String loss = loss(panel.loss());
    String range =
        say.text(
            "down from %s with no features; the bound is %s",
            loss(panel.chanceLoss()), loss(panel.lossLowerBound()));
    doc.figure(
        KeyFigure.of("Loss", loss, range)
            .tagged(panel.optimal() ? "optimal" : "", false)
            .asLine("Loss", loss + ", " + range));
    doc.onPage(
        () ->
            doc.figure(
                KeyFigure.of(
                    "Of the greatest possible fall in loss",
                    (panel.optimal() ? "" : "≥ ") + wording.reached(),
                    "proved, under the conditions below")));
    doc.gap();
    doc.heading("search", "Proof", "How near the best possible it is");
    doc.paragraph(wording.standing());
    doc.paragraph(wording.proof());
    doc.paragraph(wording.ending());
  }

  private void methods() {
    PanelRequest request = panel.request();
    String paragraph =
        paragraph(
            dataset.data(),
            text(
                "Discern %s was used to %s: %s.",
                dataset.version(),
                request.score().isEmpty()
                    ? "seek the panel with the least loss"
                    : "score a given list by its loss",
                panel.checks().distances().isEmpty()
                    ? "the class-balanced cross-entropy of the features' summed diagonal discriminant scores"
                    : "a sum over pairs of classes that falls with their Mahalanobis distance, under shrunk correlations"),
            PanelWording.demands(request),
            text(
                "The loss is %s, and the lower bound %s.",
                loss(panel.loss()), loss(panel.lossLowerBound())),
            wording.standing(),
            "Classes are predicted by a multinomial logistic regression on its features.",
            wording.heldOut());
    CommandText command =
        new CommandText("panel", panel.input().origin(), run.context().readOptions());
    command.add(PanelOptions.RECORDED, run.options());
    command.add(List.of(RequestOptions.SEED), run.options());
    PanelResult.Ending ending = panel.outcome().ending();
    doc.methods(
        DatasetSummary.methods(
            paragraph,
            command,
            ending == PanelResult.Ending.TIME_LIMIT || ending == PanelResult.Ending.CANCELLED));
  }
}
