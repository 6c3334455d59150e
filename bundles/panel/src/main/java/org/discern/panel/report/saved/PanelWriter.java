package org.discern.panel.report.saved;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.discern.evaluation.report.saved.Scores;
import org.discern.evaluation.result.Confusion;
import org.discern.internal.table.GeneSymbol;
import org.discern.panel.report.saved.PanelDocument.Chosen;
import org.discern.panel.report.saved.PanelDocument.HeldOutScore;
import org.discern.panel.report.saved.PanelDocument.Making;
import org.discern.panel.report.saved.PanelDocument.Mistake;
import org.discern.panel.report.saved.PanelDocument.Named;
import org.discern.panel.report.saved.PanelDocument.Paired;
import org.discern.panel.report.saved.PanelDocument.Proof;
import org.discern.panel.report.saved.PanelDocument.Seconds;
import org.discern.panel.report.saved.PanelDocument.Substitute;
import org.discern.panel.report.wording.Confused;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.HeldOut;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelChecks;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.SavedPanel;
import org.discern.report.json.Checksum;
import org.discern.report.json.JsonObject;
import org.discern.report.json.JsonValue;
import org.discern.report.json.Provenance;
import org.discern.report.json.Shape;

/** A run as a {@link PanelDocument}. {@link PanelReader} is its inverse. */
public final class PanelWriter {

  private PanelWriter() {}

  public static JsonObject document(PanelRun run) {
    PanelResult panel = run.panel();
    PanelResult.Input input = panel.input();
    PanelChecks checks = panel.checks();
    PanelChecks.Separation separation = checks.separation();
    LossBound bound = panel.bound();
    Provenance provenance =
        Provenance.of(
            input.origin(),
            run.context(),
            run.options().recorded(PanelOptions.RECORDED),
            panel.request().seed());
    return Checksum.appendedTo(
        new PanelDocument(
            PanelDocument.FORMAT,
            SavedPanel.KIND,
            checks.heldOut().map(score -> heldOut(score, input.lineages())),
            new Shape(input.samples(), input.classSizes(), input.featuresRead()),
            input.allowed(),
            input.differencesAmong(),
            input.assayNoise() > 0 ? OptionalDouble.of(input.assayNoise()) : OptionalDouble.empty(),
            input.lineages(),
            panel.features().size(),
            panel.loss(),
            panel.lossLowerBound(),
            panel.chanceLoss(),
            panel.gap(),
            SavedPanel.statusOf(panel),
            panel.outcome().ending(),
            panel.warnings(),
            panel.features().stream().map(feature -> chosen(feature, checks.heldOut())).toList(),
            checks.distances(),
            separation.alpha(),
            separation.beta(),
            separation.separated(),
            new Paired(separation.samples(), separation.exact()),
            Scores.of(checks.confusion()),
            Confused.worstFirst(checks.confusion()).stream()
                .map(pair -> new Mistake(pair.actual(), pair.takenFor(), pair.samples()))
                .toList(),
            checks.suspects(),
            checks.noise(),
            JsonValue.of(panel.model()),
            panel.targeted(),
            new Seconds(run.readTime(), panel.outcome().solveTime(), run.context().totalTime()),
            panel.outcome().work(),
            panel.outcome().heuristics(),
            new Making(provenance, panel.request().costs()),
            new Proof(bound.certified(), bound.nodes(), bound.budgetPrice(), bound.point())));
  }

  private static HeldOutScore heldOut(HeldOut score, Map<String, String> lineages) {
    Confusion confusion = score.confusion();
    return new HeldOutScore(
        score.balancedAccuracy(),
        List.of(score.low(), score.high()),
        confusion.chance(),
        score.beatsChance(),
        confusion.total(),
        score.folds(),
        score.group(),
        score.caveat(),
        lineages.isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(confusion.merged(lineages).balancedAccuracy()),
        score.sizes(),
        Scores.of(confusion),
        score.figures());
  }

  private static Chosen chosen(ChosenFeature feature, Optional<HeldOut> heldOut) {
    ChosenFeature.Profile profile = feature.profile();
    return new Chosen(
        named(feature.name(), feature.annotations()),
        profile.highIn(),
        heldOut.map(score -> score.chosenIn().get(feature.name())),
        feature.lossWithout(),
        feature.included(),
        feature.cost(),
        profile.cut(),
        profile.category(),
        finite(profile.means()),
        finite(profile.sharesAbove()),
        profile.counts(),
        feature.substitutes().stream()
            .map(other -> new Substitute(named(other.name(), other.annotations()), other.loss()))
            .toList());
  }

  private static Named named(String name, Map<String, String> annotations) {
    return new Named(name, GeneSymbol.of(name, annotations), annotations);
  }

  /** JSON has no other numbers. */
  private static List<OptionalDouble> finite(List<Double> values) {
    return values.stream()
        .map(value -> Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty())
        .toList();
  }
}
