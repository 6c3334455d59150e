package org.discern.report.csv;

import java.util.List;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Evaluation;
import org.discern.report.content.Wording;
import org.discern.report.json.EvaluationJson;

/** The tables of a classification and of a cross-validation. */
public final class EvaluationCsv {
  private EvaluationCsv() {}

  /** A row for each new sample. */
  public static CsvTable predictions(Classification classification) {
    Samples samples = classification.projection().levels().samples();
    return CsvTable.of(
        classification.predictions().stream()
            .map(each -> EvaluationJson.prediction(each, samples))
            .toList());
  }

  /** How often each feature was chosen. */
  public static CsvTable frequencies(Evaluation evaluation) {
    return new CsvTable(
        List.of("name", "folds", "share"),
        evaluation.chosen().stream()
            .map(
                entry ->
                    List.of(
                        entry.feature(),
                        "" + entry.folds(),
                        Wording.rounded(evaluation.share(entry)))));
  }
}
