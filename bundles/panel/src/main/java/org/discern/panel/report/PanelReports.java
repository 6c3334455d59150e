package org.discern.panel.report;

import java.util.Optional;
import org.discern.api.table.Table;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.panel.report.saved.PanelEvaluationJson;
import org.discern.panel.report.saved.PanelWriter;
import org.discern.panel.report.saved.PredictionsJson;
import org.discern.panel.result.PanelEvaluation;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelRun;
import org.discern.report.Formats;

/** The reports on panels. */
public final class PanelReports {
  private PanelReports() {}

  /** Its JSON is the saved panel, and its CSV lists the features. */
  public static Report.Illustrated panel(PanelRun run) {
    return Formats.illustrated(
        doc -> new PanelDocument(doc, run).write(), () -> PanelWriter.document(run));
  }

  /** The classes that a panel of k features gives to new samples. Its CSV has a row for each. */
  public static Report.Illustrated predictions(PanelPredictions predictions, int k) {
    return Formats.illustrated(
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
    OptionValues options = PanelOptions.values(evaluation, costsFile);
    return Formats.illustrated(
        doc -> new PanelEvaluationDocument(doc, evaluation, context).write(table, options),
        () -> PanelEvaluationJson.of(evaluation, options, context));
  }
}
