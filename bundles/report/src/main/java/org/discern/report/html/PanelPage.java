package org.discern.report.html;

import static org.discern.report.content.PanelWording.loss;
import static org.discern.report.html.Typography.count;
import static org.discern.report.html.Typography.paragraph;
import static org.discern.report.html.Typography.percent;
import static org.discern.report.html.Typography.text;
import static org.discern.report.html.Typography.when;

import java.util.ArrayList;
import java.util.List;
import org.discern.api.panel.PanelRequest;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.panel.PanelChecks;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.PanelRun;
import org.discern.report.chart.ConfusionChart;
import org.discern.report.content.Confused;
import org.discern.report.content.Notation;
import org.discern.report.content.PanelWording;
import org.discern.report.content.Wording;
import org.discern.report.html.HtmlPage.Figure;
import org.discern.report.html.HtmlPage.Finding;
import org.discern.report.html.HtmlPage.Measure;
import org.discern.report.html.HtmlPage.Methods;
import org.discern.report.html.HtmlPage.Section;
import org.discern.report.html.SortableTable.Column;

/** The page of a panel. */
public final class PanelPage {
  private static final int FEW = 8;

  private final PanelRun run;
  private final PanelResult panel;
  private final Confusion confusion;
  private final PanelWording wording;
  private final DatasetSummary dataset;

  private PanelPage(PanelRun run) {
    this.run = run;
    panel = run.panel();
    wording = new PanelWording(panel, Notation.TYPESET);
    confusion = wording.confusion();
    PanelResult.Input input = panel.input();
    dataset =
        new DatasetSummary(input.origin(), input.classSizes(), input.featuresRead(), run.context());
  }

  public static HtmlPage of(PanelRun run) {
    PanelPage page = new PanelPage(run);
    return new HtmlPage(
        "panel", page.dataset.title(), page.finding(), page.sections(), page.methods());
  }

  private Finding finding() {
    String features = count(panel.features().size(), "feature");
    return new Finding(
        text("A %s of %s to tell %s", wording.noun(), features, dataset.contrast()),
        paragraph(
            when(
                panel.outcome().ending() == PanelResult.Ending.CANCELLED,
                "The run was interrupted, and this is the best panel so far."),
            wording.heldOut(),
            wording.standing(),
            when(!wording.cost().isEmpty(), "It costs %s.", wording.cost()),
            PanelWording.LOSS),
        List.of(
            accuracy(),
            new Measure(
                "Loss",
                loss(panel.loss()),
                panel.optimal() ? "optimal" : "",
                false,
                text(
                    "Down from %s with no features. The bound is %s.",
                    loss(panel.chanceLoss()), loss(panel.lossLowerBound()))),
            new Measure(
                "Of the greatest possible fall in loss",
                (panel.optimal() ? "" : "≥ ") + wording.reached(),
                "Proved, under the conditions above.")),
        "The loss and its bound are of the samples that the panel was chosen from, and say nothing of new ones.",
        dataset.warnings(panel.warnings()));
  }

  private Measure accuracy() {
    String chance = percent(confusion.chance());
    return panel
        .checks()
        .heldOut()
        .map(
            score ->
                new Measure(
                    "Balanced accuracy on held-out samples",
                    percent(score.balancedAccuracy()),
                    score.beatsChance() ? "" : "no better than chance",
                    !score.beatsChance(),
                    text(
                        "The 95%% interval is %s to %s. Chance is %s.",
                        percent(score.low()), percent(score.high()), chance)))
        .orElse(
            new Measure(
                "Balanced accuracy on its own samples",
                percent(confusion.balancedAccuracy()),
                text("New samples fare worse. Chance is %s.", chance)));
  }

  private List<Section> sections() {
    PanelFeatures features = new PanelFeatures(panel);
    List<Section> sections = new ArrayList<>(List.of(features.dotPlot(), features.table()));
    sections.add(confusions());
    if (!panel.checks().suspects().isEmpty()) {
      sections.add(suspects());
    }
    sections.add(
        new Section(
            "search",
            "Proof",
            "How near the best possible it is",
            wording.standing(),
            wording.proof(),
            wording.ending(),
            wording.noise()));
    return sections;
  }

  private Section confusions() {
    List<Confused> confused = Confused.worstFirst(confusion);
    boolean heldOut = panel.checks().heldOut().isPresent();
    Section section =
        new Section(
                "confusion",
                "Confusions",
                confused.isEmpty() ? "No classes are confused" : "The classes that stay confused",
                heldOut
                    ? "This is what became of the held-out samples."
                    : "This is what the panel's classifier makes of the samples that it was fitted to.",
                when(panel.checks().suspects().isEmpty(), "Labels: %s.", wording.noSuspects()),
                wording.separation(),
                "α is the fewest features in which two samples of different classes differ, and β the fewest in which two of one class agree.")
            .with(
                Figure.of(
                    "confusion",
                    (heldOut ? "The held-out" : "The training")
                        + " samples, by their true and their predicted class.",
                    width -> ConfusionChart.draw(confusion, width)));
    List<Column<Confused>> columns =
        List.of(
            Column.text("Class", Confused::actual),
            Column.text("Taken for", Confused::takenFor),
            Column.whole("Samples", Confused::samples),
            Column.figure("Share of the class", Confused::share, pair -> percent(pair.share())));
    // With two classes the figure says it all.
    return confused.isEmpty() || confusion.classes().size() == 2
        ? section
        : section.with(
            SortableTable.of(
                "confusions", confused.subList(0, Math.min(FEW, confused.size())), columns));
  }

  private Section suspects() {
    List<Column<PanelChecks.Suspect>> columns =
        List.of(
            Column.text("Sample", PanelChecks.Suspect::sample),
            Column.text("Labelled", PanelChecks.Suspect::label),
            Column.text("Looks like", PanelChecks.Suspect::looksLike),
            Column.figure(
                "Probability",
                PanelChecks.Suspect::probability,
                suspect -> percent(suspect.probability())));
    return new Section(
            "labels",
            "Labels",
            "Samples whose labels look wrong",
            "These samples look most like another class than their own, the worst first.",
            "That is a reason to check a label, and no reason to drop a sample that is merely hard.")
        .with(SortableTable.of("samples", panel.checks().suspects(), columns));
  }

  private Methods methods() {
    PanelRequest request = panel.request();
    String paragraph =
        paragraph(
            dataset.data(),
            text(
                "Discern %s was used to %s: the class-balanced cross-entropy of the features' summed diagonal discriminant scores.",
                run.context().versions().getOrDefault("discern", ""),
                request.score().isEmpty()
                    ? "seek the panel with the least loss"
                    : "score a given list by its loss"),
            request
                .batch()
                .map(batch -> text("A sample was compared only with the classes of its %s.", batch))
                .orElse(""),
            when(
                !request.include().isEmpty(),
                "The panel had to include %s.",
                Wording.list(request.include(), FEW)),
            when(
                !request.exclude().isEmpty(),
                "It could not include %s.",
                Wording.list(request.exclude(), FEW)),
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
    return new Methods(
        paragraph,
        command.parts(),
        DatasetSummary.repeatability(
            ending == PanelResult.Ending.TIME_LIMIT || ending == PanelResult.Ending.CANCELLED),
        dataset.facts(List.of()));
  }
}
