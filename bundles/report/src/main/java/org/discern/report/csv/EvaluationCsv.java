package org.discern.report.csv;

import java.util.List;
import org.discern.api.table.Samples;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.Performance;
import org.discern.report.content.Wording;
import org.discern.report.selection.saved.EvaluationJson;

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
  public static CsvTable frequencies(Performance performance) {
    return new CsvTable(
        List.of("name", "folds", "share"),
        performance.chosen().stream()
            .map(
                entry ->
                    List.of(
                        entry.feature(),
                        "" + entry.folds(),
                        Wording.rounded(performance.share(entry)))));
  }

  /** A row for each size of panel. */
  public static CsvTable sizes(PanelEvaluation evaluation) {
    return new CsvTable(
        List.of(
            "size",
            "balancedAccuracy",
            "balancedAccuracySe",
            "auc",
            "baselineBalancedAccuracy",
            "baselineBalancedAccuracySe",
            "baselineAuc",
            "recommended"),
        evaluation.sizes().stream()
            .map(
                size ->
                    List.of(
                        "" + size.size(),
                        Wording.rounded(size.panel().accuracy()),
                        Wording.rounded(size.panel().standardError()),
                        Wording.rounded(size.panel().auc()),
                        Wording.rounded(size.baseline().accuracy()),
                        Wording.rounded(size.baseline().standardError()),
                        Wording.rounded(size.baseline().auc()),
                        "" + (size.size() == evaluation.recommended().size()))));
  }
}
