package org.discern.engine.report.saved;

import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.engine.result.Classification;
import org.discern.engine.result.NearestMatch;
import org.discern.engine.result.Projection;
import org.discern.engine.result.SetEvaluation;
import org.discern.engine.result.SetFold;
import org.discern.evaluation.report.saved.Scores;
import org.discern.evaluation.report.saved.ValidationJson;
import org.discern.evaluation.result.ValidationRun;
import org.discern.internal.report.RunContext;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;

/** Predictions and their scores: for new samples, and in a cross-validation. */
public final class EvaluationJson {
  private EvaluationJson() {}

  public static JsonObject classification(Classification classification) {
    Projection projection = classification.projection();
    Samples samples = projection.levels().samples();
    JsonObject document =
        Json.object()
            .with("samples", samples.size())
            .with("k", projection.levels().features().size())
            .with("absent", projection.absent())
            .withAll(ValidationJson.scale(projection.scale()));
    classification
        .confusion()
        .ifPresent(
            confusion ->
                document.with("correct", confusion.correct()).withAll(Scores.of(confusion)));
    return document
        .withEach("predictions", classification.predictions(), each -> prediction(each, samples))
        .with("warnings", classification.warnings())
        .with("input", Provenance.Input.of(projection.origin()));
  }

  public static JsonObject evaluation(SetEvaluation evaluation, RunContext context) {
    ValidationRun run = evaluation.run();
    SelectionRequest request = evaluation.request();
    JsonObject results =
        ValidationJson.performance(evaluation.performance(), evaluation.folds().size())
            .withEach("folds", evaluation.folds(), fold -> fold(fold, run.samples()));
    JsonObject provenance =
        Json.object()
            .withAll(
                Provenance.of(
                    run.origin(), context, ResultWriter.options(request), request.seed()));
    return ValidationJson.document(run, results, context, provenance);
  }

  private static JsonObject fold(SetFold fold, Samples samples) {
    return ValidationJson.fold(fold)
        .withAll(fold.set().map(EvaluationJson::set).orElseGet(Json::object))
        .withEach("predictions", fold.predictions(), each -> prediction(each, samples));
  }

  private static JsonObject set(SetFold.ChosenSet set) {
    return Json.object()
        .with("candidates", set.candidates())
        .with("alpha", set.alpha())
        .with("k", set.k())
        .with("kLowerBound", set.kLowerBound())
        .with("beta", set.beta())
        .with("ending", set.ending())
        .with("features", set.features());
  }

  /** A row of the CSV too. What has no meaning without a known value is null. */
  public static JsonObject prediction(NearestMatch prediction, Samples samples) {
    boolean compared = prediction.known() > 0;
    return Json.object()
        .with("sample", samples.names().get(prediction.row()))
        .with("class", prediction.predicted())
        .with("margin", compared ? prediction.margin() : null)
        .with("distance", compared ? prediction.distance() : null)
        .with("nearest", prediction.nearest())
        .with("known", prediction.known())
        .with("actual", samples.label(prediction.row()));
  }
}
