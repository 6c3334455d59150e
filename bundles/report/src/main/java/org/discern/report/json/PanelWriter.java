package org.discern.report.json;

import java.util.Map;
import java.util.TreeMap;
import org.discern.api.panel.PanelRequest;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.panel.ChosenFeature;
import org.discern.internal.panel.LossBound;
import org.discern.internal.panel.PanelChecks;
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.table.GeneSymbol;
import org.discern.report.content.Confused;
import org.jspecify.annotations.Nullable;

/** A run as the document of a saved panel. {@link PanelReader} is its inverse. */
public final class PanelWriter {
  /** Releases that know only selections read up to format 1, and so ask for a newer release. */
  static final int FORMAT = 2;

  static final String KIND = "panel";

  private PanelWriter() {}

  public static JsonObject document(PanelRun run) {
    PanelResult panel = run.panel();
    PanelResult.Input input = panel.input();
    JsonObject document =
        Json.object()
            .with("format", FORMAT)
            .with("kind", KIND)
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
            .withEach("features", panel.features(), PanelWriter::feature)
            .withAll(checks(panel.checks()))
            .with("classifier", classifier(panel.classifier()))
            .with("seconds", times(run))
            .with("work", panel.outcome().work())
            .with("provenance", provenance(run))
            .with("proof", proof(panel.bound()));
    return document.with(Checksum.KEY, Checksum.of(document));
  }

  private static JsonObject feature(ChosenFeature feature) {
    ChosenFeature.Profile profile = feature.profile();
    return named(feature.name(), feature.annotations())
        .with("highIn", profile.highIn())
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
        .with(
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

  private static JsonObject classifier(PanelClassifier classifier) {
    return Json.object()
        .with("classes", classifier.classes())
        .with("features", classifier.features())
        .with("batch", classifier.batch())
        .with("intercepts", classifier.intercepts())
        .withEach("terms", classifier.terms(), PanelWriter::term);
  }

  private static JsonObject term(PanelClassifier.Term term) {
    PanelClassifier.Standardization standard = term.standardization();
    PanelClassifier.Scale scale = term.scale();
    return Json.object()
        .with("feature", term.feature())
        .withIf(term.subtracted().isPresent(), "subtracted", term.subtracted())
        .withIf(term.category().isPresent(), "category", term.category())
        .with("low", standard.low())
        .with("high", standard.high())
        .with("mean", standard.mean())
        .with("deviation", standard.deviation())
        .withIf(!term.batchOffsets().isEmpty(), "batchOffsets", new TreeMap<>(term.batchOffsets()))
        .with("weights", term.weights())
        .with(
            "scale",
            Json.object()
                .with("mean", finite(scale.mean()))
                .with("deviation", finite(scale.deviation()))
                .with("lowestClassMean", finite(scale.lowestClassMean()))
                .with("highestClassMean", finite(scale.highestClassMean())));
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
