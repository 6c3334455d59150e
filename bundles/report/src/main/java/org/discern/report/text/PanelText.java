package org.discern.report.text;

import static org.discern.report.content.PanelWording.loss;

import java.util.List;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.PanelChecks;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.table.GeneSymbol;
import org.discern.report.content.Confused;
import org.discern.report.content.Notation;
import org.discern.report.content.PanelWording;
import org.discern.report.content.Wording;

/** A panel: how good it is, what it leaves undone, and its features. */
public final class PanelText {
  private static final int FEW_IN_A_CELL = 3;
  private static final int FEW_MISTAKES = 5;

  private final TextPage page;
  private final PanelResult panel;
  private final PanelWording wording;

  public PanelText(TextPage page, PanelResult panel) {
    this.page = page;
    this.panel = panel;
    wording = new PanelWording(panel, Notation.PLAIN);
  }

  public void write() {
    PanelResult.Input input = panel.input();
    TableHeader.shape(page, input.origin(), input.samples(), input.featuresRead());
    TableHeader.sizes(page, "Classes", input.classSizes());
    TableHeader.assumed(page, input.origin());
    page.blank();
    writeHeldOut();
    page.blank();
    page.paragraph(PanelWording.TRAINING_ONLY);
    writeChecks();
    writeLoss();
    page.blank();
    writeFeatures();
  }

  private void writeHeldOut() {
    page.field(
        "Panel",
        Wording.count(panel.features().size(), "feature")
            + (panel.request().score().isEmpty() ? "" : ", scored as they stand")
            + (wording.cost().isEmpty() ? "" : ", at a cost of " + wording.cost()));
    panel
        .checks()
        .heldOut()
        .ifPresent(
            score ->
                page.field(
                    "Held out",
                    "balanced accuracy %s (95%% interval %s to %s); chance is %s"
                        .formatted(
                            Scores.shown(score.balancedAccuracy()),
                            Scores.shown(score.low()),
                            Scores.shown(score.high()),
                            Scores.shown(score.confusion().chance()))));
    page.field("", wording.heldOut());
    List<String> confused =
        Confused.worstFirst(wording.confusion()).stream()
            .map(
                pair ->
                    "%s as %s (%s of %s)"
                        .formatted(
                            pair.actual(), pair.takenFor(), pair.samples(), pair.classSize()))
            .toList();
    page.field(
        "Confused", confused.isEmpty() ? "no classes" : Wording.list(confused, FEW_MISTAKES));
  }

  private void writeLoss() {
    page.field(
        "Loss",
        "%s, down from %s with no features; the bound is %s"
            .formatted(loss(panel.loss()), loss(panel.chanceLoss()), loss(panel.lossLowerBound())));
    page.blank();
    page.paragraph(wording.standing());
    page.paragraph(wording.proof());
    page.paragraph(wording.ending());
  }

  private void writeChecks() {
    PanelChecks checks = panel.checks();
    Confusion confusion = checks.confusion();
    page.field(
        "Right",
        "%s of %s; balanced accuracy %s"
            .formatted(
                confusion.correct(),
                Wording.count(confusion.total(), "sample"),
                Scores.shown(confusion.balancedAccuracy())));

    List<String> suspects =
        checks.suspects().stream()
            .map(
                suspect ->
                    "%s is labelled %s but looks like %s (probability %s)"
                        .formatted(
                            suspect.sample(),
                            suspect.label(),
                            suspect.looksLike(),
                            Scores.shown(suspect.probability())))
            .toList();
    int shown = Math.min(suspects.size(), page.few(FEW_MISTAKES));
    page.field("Labels", shown == 0 ? List.of(wording.noSuspects()) : suspects.subList(0, shown));
    if (shown < suspects.size()) {
      page.field("", "... and " + (suspects.size() - shown) + " more");
    }
    page.field("Pairs", wording.separation());
    if (!wording.noise().isEmpty()) {
      page.field("Noise", wording.noise());
    }
  }

  private void writeFeatures() {
    List<ChosenFeature> features = panel.features();
    boolean symbols = features.stream().anyMatch(feature -> !symbol(feature).isEmpty());
    boolean replaceable = features.stream().anyMatch(feature -> !substitutes(feature).isEmpty());
    page.paragraph(
        "The most missed first. Each feature tells the classes in which it is high from the others. Folds counts those that chose it too.");
    page.table(
        List.of(
            "Feature",
            symbols ? "Symbol" : "",
            "High in",
            panel.checks().heldOut().isPresent() ? "Folds" : "",
            "Loss without",
            wording.cost().isEmpty() ? "" : "Cost",
            replaceable ? "Substitutes (loss with it)" : ""),
        features,
        feature ->
            List.of(
                feature.name(),
                symbol(feature),
                PanelWording.highIn(feature, page.few(FEW_IN_A_CELL)),
                wording.folds(feature),
                loss(feature.lossWithout()),
                feature.cost().isPresent() ? Wording.rounded(feature.cost().getAsDouble()) : "",
                substitutes(feature)),
        TextPage.ALL_AS_CSV);
    if (!wording.noSubstitutes().isEmpty()) {
      page.paragraph(wording.noSubstitutes());
    }
  }

  private static String symbol(ChosenFeature feature) {
    return GeneSymbol.of(feature.name(), feature.annotations()).orElse("");
  }

  /** A terminal gets only the best. */
  private String substitutes(ChosenFeature feature) {
    List<String> others =
        feature.substitutes().stream()
            .limit(Math.min(FEW_IN_A_CELL, page.few(1)))
            .map(
                other ->
                    GeneSymbol.of(other.name(), other.annotations())
                            .map(symbol -> other.name() + " " + symbol)
                            .orElse(other.name())
                        + " ("
                        + loss(other.loss())
                        + ")")
            .toList();
    return (feature.included() ? "[included] " : "") + String.join(", ", others);
  }
}
