package org.discern.panel.report.saved;

import java.util.List;
import java.util.TreeMap;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Samples;
import org.discern.evaluation.report.saved.ValidationJson;
import org.discern.evaluation.result.ValidationRun;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.RunContext;
import org.discern.panel.result.PanelEvaluation;
import org.discern.panel.result.PanelFold;
import org.discern.panel.result.PanelOptions;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;

/** A cross-validation of panels. The keys at the top are those of the recommended size. */
public final class PanelEvaluationJson {
  private PanelEvaluationJson() {}

  public static JsonObject of(
      PanelEvaluation evaluation, OptionValues options, RunContext context) {
    ValidationRun run = evaluation.run();
    PanelRequest request = evaluation.request();
    JsonObject provenance =
        Json.object()
            .withAll(
                Provenance.of(
                    run.origin(),
                    context,
                    options.recorded(PanelOptions.EVALUATED),
                    request.seed()))
            .withIf(!request.costs().isEmpty(), "costs", new TreeMap<>(request.costs()));
    JsonObject results =
        Json.object()
            .with("bestSize", evaluation.best().size())
            .withAll(size(evaluation.recommended()))
            .with("figures", evaluation.figures())
            .withEach("sizes", evaluation.sizes(), PanelEvaluationJson::size)
            .withEach("folds", evaluation.folds(), fold -> fold(fold, run.samples()));
    return ValidationJson.document(run, results, context, provenance);
  }

  private static JsonObject size(PanelEvaluation.Size size) {
    JsonObject baseline = estimate(size.baseline());
    baseline.keySet().removeAll(List.of("pValue", "permutedScores"));
    return Json.object()
        .with("size", size.size())
        .withAll(estimate(size.panel()))
        .with("baseline", baseline);
  }

  private static JsonObject estimate(PanelEvaluation.Estimate estimate) {
    return Json.object()
        .with("balancedAccuracy", estimate.accuracy())
        .with("balancedAccuracySe", estimate.standardError())
        .with("auc", estimate.auc())
        .withAll(ValidationJson.performance(estimate.performance(), estimate.folds().size()));
  }

  private static JsonObject fold(PanelFold fold, Samples samples) {
    boolean answered = fold.failure().isEmpty();
    return ValidationJson.fold(fold)
        .withIf(answered, "k", fold.features().size())
        .withIf(answered, "features", fold.features())
        .withEach("predictions", fold.predictions(), row -> prediction(row, samples));
  }

  private static JsonObject prediction(PanelFold.Row row, Samples samples) {
    JsonObject probabilities = Json.object();
    for (int c = 0; c < samples.classNames().size(); c++) {
      probabilities.with(samples.classNames().get(c), row.probabilities().get(c));
    }
    return Json.object()
        .with("sample", samples.names().get(row.row()))
        .with("class", row.predicted())
        .with("probabilities", probabilities)
        .with("known", row.known())
        .with("actual", samples.label(row.row()));
  }
}
