package org.discern.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.discern.internal.evaluation.Projection;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;
import org.discern.internal.report.Run;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.SavedResult;
import org.discern.report.content.Wording;
import org.discern.report.json.ResultReader;
import org.osgi.service.component.annotations.Component;

/**
 * The reports in text, JSON, CSV and HTML. A format's library is loaded only when it is written.
 */
@Component
public final class StandardReports implements Reports {
  @Override
  public Report.Illustrated selection(Run run) {
    return new SelectionReport(run);
  }

  @Override
  public Report inspection(Table table) {
    return new InspectionReport(table);
  }

  @Override
  public Report.Tabular discretization(
      Table table, DiscreteTable candidates, String discretizer, boolean differences) {
    return new DiscretizationReport(table, candidates, discretizer, differences);
  }

  @Override
  public Report.Tabular alternatives(Alternatives alternatives) {
    return new AlternativesReport(alternatives);
  }

  @Override
  public Report.Illustrated sweep(Sweep sweep, RunContext context) {
    return new SweepReport(sweep, context);
  }

  @Override
  public Report.Illustrated evaluation(Evaluation evaluation, RunContext context) {
    return new EvaluationReport(evaluation, context);
  }

  @Override
  public Report.Tabular classification(Classification classification) {
    return new ClassificationReport(classification);
  }

  @Override
  public Report.Tabular projection(Projection projection) {
    return new ProjectionReport(projection);
  }

  @Override
  public Report.Program program(Origin origin, Formulation program) {
    return new ProgramReport(origin, program);
  }

  @Override
  public Report plugins(List<PluginEntry> plugins) {
    return new PluginReport(plugins);
  }

  @Override
  public Report jobs(List<JobSummary> jobs) {
    return new JobReport(jobs);
  }

  @Override
  public Report defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured) {
    return new DefaultsReport(shown, inForce, configured);
  }

  @Override
  public Report verification(
      List<String> checked, List<String> restsOnSearch, List<String> faults) {
    return new VerificationReport(checked, restsOnSearch, faults);
  }

  @Override
  public SavedResult read(Path file) {
    return ResultReader.read(file);
  }

  @Override
  public String printable(String line) {
    return Wording.printable(line);
  }
}
