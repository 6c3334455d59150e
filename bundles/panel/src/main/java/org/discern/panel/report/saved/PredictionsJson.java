package org.discern.panel.report.saved;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.evaluation.report.saved.Scores;
import org.discern.evaluation.report.saved.ValidationJson;
import org.discern.panel.result.PanelPredictions;
import org.discern.report.json.Json;
import org.discern.report.json.JsonObject;
import org.discern.report.json.Provenance;

/** The classes that a panel gives to new samples. */
public final class PredictionsJson {
  private PredictionsJson() {}

  public static JsonObject of(PanelPredictions predictions, int k) {
    JsonObject document =
        Json.object()
            .with("samples", predictions.samples().size())
            .with("k", k)
            .with("absent", predictions.absent())
            .withAll(ValidationJson.scale(predictions.scale()))
            .with("heldOutAccuracy", predictions.heldOutAccuracy())
            .with(
                "unlike", predictions.rows().stream().filter(PanelPredictions.Row::unlike).count())
            .with("falseAlarms", predictions.falseAlarms());
    predictions.threshold().ifPresent(it -> document.with("threshold", it));
    predictions.prevalence().ifPresent(it -> document.with("prevalence", it));
    predictions
        .confusion()
        .ifPresent(
            confusion ->
                document
                    .with("correct", confusion.correct())
                    .withAll(Scores.of(confusion))
                    .with("figures", predictions.figures()));
    predictions
        .confusion()
        .filter(any -> !predictions.lineages().isEmpty())
        .ifPresent(
            confusion ->
                document.with(
                    "coarseBalancedAccuracy",
                    confusion.merged(predictions.lineages()).balancedAccuracy()));
    return document
        .withEach(
            "predictions",
            IntStream.range(0, predictions.rows().size()).boxed().toList(),
            row ->
                sample(predictions, row)
                    .with("probabilities", byClass(predictions, row, ""))
                    .with("unlike", predictions.unlike(row))
                    .withAll(coarse(predictions, row)))
        .with("warnings", predictions.warnings())
        .with("input", Provenance.Input.of(predictions.origin()));
  }

  /** A sample as a row of the CSV, with a column for the probability of each class. */
  public static JsonObject flat(PanelPredictions predictions, int row) {
    return sample(predictions, row)
        .withAll(byClass(predictions, row, "probability."))
        .with("unlike", predictions.unlike(row) ? 1 : 0)
        .withAll(coarse(predictions, row));
  }

  private static JsonObject coarse(PanelPredictions predictions, int row) {
    Optional<Map.Entry<String, Double>> lineage = predictions.lineage(row);
    return predictions.lineages().isEmpty()
        ? Json.object()
        : Json.object()
            .with("coarseClass", lineage.map(Map.Entry::getKey))
            .with("coarseProbability", lineage.map(Map.Entry::getValue))
            .with("call", predictions.call(row));
  }

  private static JsonObject sample(PanelPredictions predictions, int row) {
    PanelPredictions.Row sample = predictions.rows().get(row);
    return Json.object()
        .with("sample", predictions.samples().names().get(row))
        .with("class", sample.predicted())
        .with("probability", predictions.probability(row))
        .with("known", sample.known())
        .with("actual", predictions.samples().label(row));
  }

  /** Null throughout for a sample that has no class for want of values. */
  private static JsonObject byClass(PanelPredictions predictions, int row, String prefix) {
    PanelPredictions.Row sample = predictions.rows().get(row);
    double[] values = predictions.probabilities(row);
    JsonObject probabilities = Json.object();
    for (int index = 0; index < predictions.classes().size(); index++) {
      probabilities.with(
          prefix + predictions.classes().get(index),
          sample.predicted().isPresent() ? values[index] : null);
    }
    return probabilities;
  }
}
