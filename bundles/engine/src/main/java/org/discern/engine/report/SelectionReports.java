package org.discern.engine.report;

import java.util.List;
import java.util.Map;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.engine.report.saved.EvaluationJson;
import org.discern.engine.report.saved.ResultWriter;
import org.discern.engine.report.saved.SelectionJson;
import org.discern.engine.report.saved.TableJson;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.Classification;
import org.discern.engine.result.Formulation;
import org.discern.engine.result.Projection;
import org.discern.engine.result.Run;
import org.discern.engine.result.SetEvaluation;
import org.discern.engine.result.Sweep;
import org.discern.internal.config.Setting;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.report.Formats;
import org.discern.report.document.Column;
import org.discern.report.document.Listing;

/** The reports on feature sets. */
public final class SelectionReports {
  private SelectionReports() {}

  /** Its JSON is the saved result, and its CSV lists the chosen features. */
  public static Report.Illustrated selection(Run run) {
    return Formats.illustrated(
        doc -> new SelectionDocument(doc, run.selection()).write(run.context()),
        () -> ResultWriter.document(run));
  }

  /** The cuts of a table's candidates. Its CSV is the discretized table. */
  public static Report.Tabular discretization(
      Table table, DiscreteTable candidates, String discretizer, boolean differences) {
    return Formats.tabular(
        doc -> LevelsDocuments.discretization(doc, table, candidates, discretizer, differences),
        () -> TableJson.discretization(table, candidates, discretizer));
  }

  /** Several sets. Its CSV has a row for each feature and a column for each set. */
  public static Report.Tabular alternatives(Alternatives alternatives) {
    return Formats.tabular(
        doc -> new AlternativesDocument(doc, alternatives).write(),
        () -> SelectionJson.alternatives(alternatives));
  }

  /** k and β over a range of α. Its CSV has a row for each point. */
  public static Report.Illustrated sweep(Table table, Sweep sweep, RunContext context) {
    return Formats.illustrated(
        doc -> new SweepDocument(doc, sweep, context).write(table),
        () -> SelectionJson.sweep(sweep, context));
  }

  /** A cross-validation. Its CSV says how often each feature was chosen. */
  public static Report.Illustrated evaluation(
      Table table, SetEvaluation evaluation, RunContext context) {
    return Formats.illustrated(
        doc -> new EvaluationDocument(doc, evaluation, context).write(table),
        () -> EvaluationJson.evaluation(evaluation, context));
  }

  /** The classes of new samples. Its CSV has a row for each. */
  public static Report.Illustrated classification(Classification classification) {
    return Formats.illustrated(
        doc -> new ClassificationDocument(doc, classification).write(),
        () -> EvaluationJson.classification(classification));
  }

  /** A table on the features of a set. Its CSV is the discretized table. */
  public static Report.Tabular projection(Projection projection) {
    return Formats.tabular(
        doc -> LevelsDocuments.projection(doc, projection), () -> TableJson.projection(projection));
  }

  public static Report.Program program(Origin origin, Formulation program) {
    return new ProgramReport(origin, program);
  }

  /** Some of the settings, with the values that a job would get and those that are configured. */
  public static Report defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured) {
    List<Column<Setting>> columns =
        List.of(
            Column.of("Key", Setting::key),
            Column.of(
                "Set by", setting -> configured.containsKey(setting) ? "configuration" : "Discern"),
            Column.of(
                "Value",
                setting -> {
                  String value = inForce.getOrDefault(setting, "none");
                  String wanted = configured.getOrDefault(setting, value);
                  return wanted.equals(value)
                      ? value
                      : value + " (in place of " + wanted + ", which cannot be used)";
                }));
    return Formats.plain(
        doc -> doc.table(Listing.of("settings", shown, columns)),
        () -> SelectionJson.defaults(shown, inForce, configured));
  }
}
