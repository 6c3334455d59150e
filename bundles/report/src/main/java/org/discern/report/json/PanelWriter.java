package org.discern.report.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.discern.api.panel.PanelRequest;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.HeldOut;
import org.discern.internal.panel.LossBound;
import org.discern.internal.panel.PanelChecks;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelModel;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.table.GeneSymbol;
import org.discern.report.panel.wording.Confused;
import org.jspecify.annotations.Nullable;

/** A run as the document of a saved panel. {@link PanelReader} is its inverse. */
public final class PanelWriter {
  /** Format 2 has no reference and no calibration. */
  static final int FORMAT = 3;

  static final String KIND = "panel";

  private PanelWriter() {}

  public static JsonObject document(PanelRun run) {
    PanelResult panel = run.panel();
    PanelResult.Input input = panel.input();
    JsonObject document =
        Json.object()
            .with("format", FORMAT)
            .with("kind", KIND)
            .with("heldOut", panel.checks().heldOut().map(PanelWriter::heldOut))
            .with("samples", input.samples())
            .with("classes", input.classSizes())
            .with("featuresRead", input.featuresRead())
            .with("allowed", input.allowed())
            .withIf(
                !input.differencesAmong().isEmpty(), "differencesAmong", input.differencesAmong())
            .with("k", panel.features().size())
            .with("loss", panel.loss())
            .with("lossLowerBound", panel.lossLowerBound())
            .with("chanceLoss", panel.chanceLoss())
            .with("gap", panel.gap())
            .with("status", SavedPanel.statusOf(panel))
            .with("ending", panel.outcome().ending())
            .with("warnings", panel.warnings())
            .withEach(
                "features", panel.features(), feature -> feature(feature, panel.checks().heldOut()))
            .withAll(checks(panel.checks()))
            .with("classifier", model(panel.model()))
            .with("targeted", panel.targeted().map(PanelWriter::model))
            .with("seconds", times(run))
            .with("work", panel.outcome().work())
            .with("provenance", provenance(run))
            .with("proof", proof(panel.bound()));
    return document.with(Checksum.KEY, Checksum.of(document));
  }

  private static JsonObject heldOut(HeldOut score) {
    return Json.object()
        .with("balancedAccuracy", score.balancedAccuracy())
        .with("interval", List.of(score.low(), score.high()))
        .with("chance", score.confusion().chance())
        .with("beatsChance", score.beatsChance())
        .with("samples", score.confusion().total())
        .with("folds", score.folds())
        .with("group", score.group())
        .with("caveat", score.caveat())
        .withAll(EvaluationJson.scores(score.confusion()));
  }

  private static JsonObject feature(ChosenFeature feature, Optional<HeldOut> heldOut) {
    ChosenFeature.Profile profile = feature.profile();
    return named(feature.name(), feature.annotations())
        .with("highIn", profile.highIn())
        .with("folds", heldOut.map(score -> score.chosenIn().get(feature.name())))
        .with("lossWithout", feature.lossWithout())
        .with("included", feature.included())
        .withIf(feature.cost().isPresent(), "cost", feature.cost())
        .with("cut", profile.cut())
        .withIf(profile.category().isPresent(), "category", profile.category())
        .withEach("means", profile.means(), PanelWriter::finite)
        .withEach("sharesAbove", profile.sharesAbove(), PanelWriter::finite)
        .withEach(
            "substitutes",
            feature.substitutes(),
            other -> named(other.name(), other.annotations()).with("loss", other.loss()));
  }

  private static JsonObject named(String name, Map<String, String> annotations) {
    JsonObject object = Json.object().with("name", name);
    GeneSymbol.of(name, annotations).ifPresent(symbol -> object.with("symbol", symbol));
    return object.withIf(!annotations.isEmpty(), "annotations", new TreeMap<>(annotations));
  }

  private static JsonObject checks(PanelChecks checks) {
    PanelChecks.Separation separation = checks.separation();
    return Json.object()
        .with("alpha", separation.alpha())
        .with("beta", separation.beta())
        .with("separated", separation.separated())
        .with(
            "paired",
            Json.object().with("samples", separation.samples()).with("exact", separation.exact()))
        .with("training", EvaluationJson.scores(checks.confusion()))
        .withEach(
            "confused",
            Confused.worstFirst(checks.confusion()),
            pair ->
                Json.object()
                    .with("class", pair.actual())
                    .with("takenFor", pair.takenFor())
                    .with("samples", pair.samples()))
        .withEach(
            "suspects",
            checks.suspects(),
            suspect ->
                Json.object()
                    .with("name", suspect.sample())
                    .with("class", suspect.label())
                    .with("looksLike", suspect.looksLike())
                    .with("probability", suspect.probability()))
        .withIf(
            checks.noise().isPresent(),
            "noise",
            checks
                .noise()
                .map(
                    noise ->
                        Json.object()
                            .with("shuffles", noise.shuffles())
                            .with("leastLoss", noise.leastLoss())
                            .with("matched", noise.matched())));
  }

  private static JsonObject model(PanelModel model) {
    PanelClassifier classifier = model.classifier();
    PanelModel.Calibration calibration = model.calibration();
    return Json.object()
        .with("classes", classifier.classes())
        .with("features", classifier.features())
        .with("batch", classifier.batch())
        .with("intercepts", classifier.intercepts())
        .withEach("terms", classifier.terms(), PanelWriter::term)
        .with("temperature", calibration.temperature())
        .with("heldOutAccuracy", calibration.balancedAccuracy())
        .with(
            "alarm",
            calibration
                .alarm()
                .map(
                    alarm ->
                        Json.object()
                            .with("above", alarm.above())
                            .with("falseAlarms", alarm.falseAlarms())))
        .with("reference", ReferenceJson.of(model.reference()));
  }

  private static JsonObject term(PanelClassifier.Term term) {
    PanelClassifier.Standardization standard = term.standardization();

    return Json.object()
        .with("feature", term.feature())
        .withIf(term.subtracted().isPresent(), "subtracted", term.subtracted())
        .withIf(term.category().isPresent(), "category", term.category())
        .with("low", standard.low())
        .with("high", standard.high())
        .with("mean", standard.mean())
        .with("deviation", standard.deviation())
        .withIf(!term.batchOffsets().isEmpty(), "batchOffsets", new TreeMap<>(term.batchOffsets()))
        .with("weights", term.weights());
  }

  private static JsonObject times(PanelRun run) {
    return Json.object()
        .with("read", run.readTime())
        .with("solve", run.panel().outcome().solveTime())
        .with("total", run.context().totalTime());
  }

  private static JsonObject provenance(PanelRun run) {
    PanelRequest request = run.panel().request();
    return ProvenanceJson.of(
            run.panel().input().origin(),
            run.context(),
            run.options().recorded(PanelOptions.RECORDED),
            request.seed())
        .withIf(!request.costs().isEmpty(), "costs", new TreeMap<>(request.costs()));
  }

  private static JsonObject proof(LossBound bound) {
    return Json.object()
        .with("certified", bound.certified())
        .with("nodes", bound.nodes())
        .with("budgetPrice", bound.budgetPrice())
        .with("point", new TreeMap<>(bound.point()));
  }

  /** JSON has no other numbers. */
  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
