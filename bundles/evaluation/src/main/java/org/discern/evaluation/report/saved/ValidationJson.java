package org.discern.evaluation.report.saved;

import java.util.List;
import java.util.Optional;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.evaluation.result.Execution;
import org.discern.evaluation.result.FoldResult;
import org.discern.evaluation.result.Performance;
import org.discern.evaluation.result.ValidationRun;
import org.discern.evaluation.transfer.Scale;
import org.discern.internal.option.Frontend;
import org.discern.internal.report.RunContext;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Shape;

/** What predictions and cross-validations say, whatever kind of result they are of. */
public final class ValidationJson {
  private ValidationJson() {}

  /** The results of any cross-validation, amid what all of them say. */
  public static JsonObject document(
      ValidationRun run, JsonObject results, RunContext context, JsonObject provenance) {
    provenance.putAll(EvaluationOptions.values(run.protocol()).recorded(EvaluationOptions.ALL));
    return Json.object()
        .withAll(Shape.of(run.samples(), run.featuresRead()))
        .with("status", run.complete() ? "complete" : "incomplete")
        .with("warnings", run.warnings())
        .withAll(results)
        .with("seconds", Json.object().with("total", context.totalTime()))
        .with("provenance", provenance);
  }

  public static JsonObject performance(Performance performance, int folds) {
    Optional<Performance.PermutationTest> test = performance.permutationTest();
    return Json.object()
        .withAll(Scores.of(performance.confusion()))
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
  public static JsonObject fold(FoldResult fold) {
    return Json.object()
        .with("repeat", fold.repeat())
        .with("fold", fold.number())
        .with(
            "problem",
            fold.failure().map(failure -> failure.reason().spell(Frontend.COMMAND_LINE)));
  }

  public static JsonObject scale(Scale scale) {
    return Json.object().with("rescaled", scale.rescaled()).with("scale", scale);
  }

  public static JsonObject part(Execution.PartOutcome outcome) {
    return Json.object()
        .with("part", outcome.part().number())
        .with("parts", outcome.part().parts())
        .with("tasks", outcome.tasks())
        .with("done", outcome.done());
  }
}
