package org.discern.report.panel;

import java.util.Optional;
import org.discern.api.table.Table;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.report.Formats;
import org.discern.report.panel.saved.PanelEvaluationJson;
import org.discern.report.panel.saved.PanelWriter;
import org.discern.report.panel.saved.PredictionsJson;

/** The reports on panels. */
public final class PanelReports {
  private PanelReports() {}

  /** Its JSON is the saved panel, and its CSV lists the features. */
  public static Report.Illustrated panel(PanelRun run) {
    return Formats.illustrated(
        doc -> new PanelDocument(doc, run).write(), () -> PanelWriter.document(run));
  }

  /** The classes that a panel of k features gives to new samples. Its CSV has a row for each. */
  public static Report.Tabular predictions(PanelPredictions predictions, int k) {
    return Formats.tabular(
        doc -> new PredictionsDocument(doc, predictions, k).write(),
        () -> PredictionsJson.of(predictions, k));
  }

  /**
   * A cross-validation. Its CSV has a row for each size, or with one size for each feature.
   *
   * @param costsFile as the user named it
   */
  public static Report.Illustrated evaluation(
      Table table, PanelEvaluation evaluation, RunContext context, Optional<String> costsFile) {
    OptionValues options = EvaluationOptions.values(evaluation, costsFile);
    return Formats.illustrated(
        doc -> new PanelEvaluationDocument(doc, evaluation, context).write(table, options),
        () -> PanelEvaluationJson.of(evaluation, options, context));
  }
}
