package org.discern.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Origin;
import org.discern.api.table.Table;
import org.discern.internal.config.Setting;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Formulation;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.Sweep;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.report.Findings;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;
import org.discern.internal.report.Run;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.Saved;
import org.discern.report.json.SavedFile;
import org.discern.report.panel.PanelReports;
import org.discern.report.panel.saved.PanelReader;
import org.discern.report.panel.saved.PanelWriter;
import org.discern.report.selection.SelectionReports;
import org.discern.report.selection.saved.ResultReader;
import org.discern.report.status.StatusReports;
import org.discern.report.validation.ValidationReports;
import org.discern.report.wording.Wording;
import org.osgi.service.component.annotations.Component;

/** Passes each kind of report to the package that owns it. */
@Component
public final class StandardReports implements Reports {
  @Override
  public Report.Illustrated selection(Run run) {
    return SelectionReports.selection(run);
  }

  @Override
  public Report.Illustrated panel(PanelRun run) {
    return PanelReports.panel(run);
  }

  @Override
  public Report.Tabular predictions(PanelPredictions predictions, int k) {
    return PanelReports.predictions(predictions, k);
  }

  @Override
  public Report inspection(Table table) {
    return StatusReports.inspection(table);
  }

  @Override
  public Report.Tabular discretization(
      Table table, DiscreteTable candidates, String discretizer, boolean differences) {
    return SelectionReports.discretization(table, candidates, discretizer, differences);
  }

  @Override
  public Report.Tabular alternatives(Alternatives alternatives) {
    return SelectionReports.alternatives(alternatives);
  }

  @Override
  public Report.Illustrated sweep(Table table, Sweep sweep, RunContext context) {
    return SelectionReports.sweep(table, sweep, context);
  }

  @Override
  public Report.Illustrated evaluation(Table table, Evaluation evaluation, RunContext context) {
    return SelectionReports.evaluation(table, evaluation, context);
  }

  @Override
  public Report.Illustrated evaluation(
      Table table, PanelEvaluation evaluation, RunContext context, Optional<String> costsFile) {
    return PanelReports.evaluation(table, evaluation, context, costsFile);
  }

  @Override
  public Report part(Execution.PartOutcome outcome) {
    return ValidationReports.part(outcome);
  }

  @Override
  public Report.Tabular classification(Classification classification) {
    return SelectionReports.classification(classification);
  }

  @Override
  public Report.Tabular projection(Projection projection) {
    return SelectionReports.projection(projection);
  }

  @Override
  public Report.Program program(Origin origin, Formulation program) {
    return SelectionReports.program(origin, program);
  }

  @Override
  public Report plugins(List<PluginEntry> plugins) {
    return StatusReports.plugins(plugins);
  }

  @Override
  public Report jobs(List<JobSummary> jobs) {
    return StatusReports.jobs(jobs);
  }

  @Override
  public Report defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured) {
    return SelectionReports.defaults(shown, inForce, configured);
  }

  @Override
  public Report verification(Findings findings) {
    return StatusReports.verification(findings);
  }

  @Override
  public Saved readAny(Path file) {
    SavedFile saved = SavedFile.read(file);
    return saved.kind().equals(PanelWriter.KIND)
        ? PanelReader.read(saved)
        : ResultReader.read(saved);
  }

  @Override
  public String printable(String line) {
    return Wording.printable(line);
  }
}
