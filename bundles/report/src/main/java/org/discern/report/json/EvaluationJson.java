package org.discern.report.json;

import java.util.List;
import java.util.Optional;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Confusion;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.Prediction;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.report.RunContext;
import org.discern.report.content.Wording;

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
            .with("absent", projection.absent());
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
    Optional<Evaluation.PermutationTest> test = evaluation.permutationTest();
    SelectionRequest request = evaluation.request();

    JsonObject provenance =
        ProvenanceJson.of(
            evaluation.origin(), context, RequestJson.options(request), request.seed());
    provenance.putAll(
        EvaluationOptions.values(evaluation.protocol()).recorded(EvaluationOptions.ALL));
    return TableJson.shape(evaluation.samples(), evaluation.featuresRead())
        .with("status", evaluation.complete() ? "complete" : "incomplete")
        .withAll(scores(evaluation.confusion()))
        .with("balancedAccuracyByRepeat", evaluation.repeats())
        .with("balancedAccuracySd", evaluation.spread())
        .with("stability", evaluation.stability())
        .with("pValue", test.map(Evaluation.PermutationTest::pValue))
        .with("permutedScores", test.map(Evaluation.PermutationTest::scores).orElse(List.of()))
        .with("foldsWithoutAnswer", evaluation.folds().size() - evaluation.sets().size())
        .with("warnings", evaluation.warnings())
        .withEach(
            "features",
            evaluation.chosen(),
            entry ->
                Json.object()
                    .with("name", entry.feature())
                    .with("folds", entry.folds())
                    .with("share", evaluation.share(entry)))
        .withEach("folds", evaluation.folds(), fold -> fold(fold, evaluation.samples()))
        .with("seconds", Json.object().with("total", context.totalTime()))
        .with("provenance", provenance);
  }

  private static JsonObject fold(Fold fold, Samples samples) {
    return Json.object()
        .with("repeat", fold.repeat())
        .with("fold", fold.number())
        .with("problem", fold.failure().map(failure -> Wording.spelled(failure.reason())))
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
