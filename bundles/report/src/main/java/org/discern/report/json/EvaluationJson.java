package org.discern.report.json;

import java.util.List;
import java.util.Optional;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.FoldResult;
import org.discern.internal.evaluation.Performance;
import org.discern.internal.evaluation.Prediction;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.evaluation.ValidationRun;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.wording.Wording;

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
            .withAll(PredictionsJson.scale(projection.scale()));
    classification
        .confusion()
        .ifPresent(
            confusion -> document.with("correct", confusion.correct()).withAll(scores(confusion)));
    return document
        .withEach("predictions", classification.predictions(), each -> prediction(each, samples))
        .with("warnings", classification.warnings())
        .with("input", ProvenanceJson.input(projection.origin()));
  }

  public static JsonObject evaluation(Evaluation evaluation, RunContext context) {
    ValidationRun run = evaluation.run();
    SelectionRequest request = evaluation.request();
    JsonObject results =
        performance(evaluation.performance(), evaluation.folds().size())
            .withEach("folds", evaluation.folds(), fold -> fold(fold, run.samples()));
    JsonObject provenance =
        ProvenanceJson.of(run.origin(), context, RequestJson.options(request), request.seed());
    return document(run, results, context, provenance);
  }

  /** The results of any cross-validation, amid what all of them say. */
  static JsonObject document(
      ValidationRun run, JsonObject results, RunContext context, JsonObject provenance) {
    provenance.putAll(EvaluationOptions.values(run.protocol()).recorded(EvaluationOptions.ALL));
    return TableJson.shape(run.samples(), run.featuresRead())
        .with("status", run.complete() ? "complete" : "incomplete")
        .with("warnings", run.warnings())
        .withAll(results)
        .with("seconds", Json.object().with("total", context.totalTime()))
        .with("provenance", provenance);
  }

  static JsonObject performance(Performance performance, int folds) {
    Optional<Performance.PermutationTest> test = performance.permutationTest();
    return scores(performance.confusion())
        .with("balancedAccuracyByRepeat", performance.repeats())
        .with("balancedAccuracySd", performance.spread())
        .with("stability", performance.stability())
        .with("pValue", test.map(Performance.PermutationTest::pValue))
        .with("permutedScores", test.map(Performance.PermutationTest::scores).orElse(List.of()))
        .with("foldsWithoutAnswer", folds - performance.answered())
        .withEach(
            "features",
            performance.chosen(),
            entry ->
                Json.object()
                    .with("name", entry.feature())
                    .with("folds", entry.folds())
                    .with("share", performance.share(entry)));
  }

  /** The keys that a fold of any kind begins with. */
  static JsonObject fold(FoldResult fold) {
    return Json.object()
        .with("repeat", fold.repeat())
        .with("fold", fold.number())
        .with("problem", fold.failure().map(failure -> Wording.spelled(failure.reason())));
  }

  private static JsonObject fold(Fold fold, Samples samples) {
    return fold(fold)
        .withAll(fold.set().map(EvaluationJson::set).orElseGet(Json::object))
        .withEach("predictions", fold.predictions(), each -> prediction(each, samples));
  }

  private static JsonObject set(Fold.ChosenSet set) {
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
  public static JsonObject prediction(Prediction prediction, Samples samples) {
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

  static JsonObject scores(Confusion confusion) {
    JsonObject sensitivity = Json.object();
    for (int truth = 0; truth < confusion.classes().size(); truth++) {
      sensitivity.with(confusion.classes().get(truth), confusion.sensitivity(truth));
    }
    JsonObject matrix =
        Json.object()
            .with("classes", confusion.classes())
            .with("counts", confusion.counts())
            .with("unclassified", confusion.unclassified());
    return Json.object()
        .with("balancedAccuracy", confusion.balancedAccuracy())
        .with("mcc", confusion.oneClass() ? null : confusion.mcc())
        .with("sensitivity", sensitivity)
        .with("confusion", matrix);
  }
}
