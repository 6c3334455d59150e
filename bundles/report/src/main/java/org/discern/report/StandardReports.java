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
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.report.Findings;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;
import org.discern.internal.report.Run;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.Saved;
import org.discern.report.content.Wording;
import org.discern.report.csv.EvaluationCsv;
import org.discern.report.csv.LevelsCsv;
import org.discern.report.csv.PanelCsv;
import org.discern.report.csv.SelectionCsv;
import org.discern.report.html.EvaluationPage;
import org.discern.report.html.PanelEvaluationPage;
import org.discern.report.html.PanelPage;
import org.discern.report.html.SelectionPage;
import org.discern.report.html.SweepPage;
import org.discern.report.json.SavedFile;
import org.discern.report.panel.saved.PanelEvaluationJson;
import org.discern.report.panel.saved.PanelReader;
import org.discern.report.panel.saved.PanelWriter;
import org.discern.report.panel.saved.PredictionsJson;
import org.discern.report.selection.saved.EvaluationJson;
import org.discern.report.selection.saved.ResultReader;
import org.discern.report.selection.saved.ResultWriter;
import org.discern.report.selection.saved.SelectionJson;
import org.discern.report.selection.saved.TableJson;
import org.discern.report.status.saved.StatusJson;
import org.discern.report.text.AlternativesText;
import org.discern.report.text.ClassificationText;
import org.discern.report.text.EvaluationText;
import org.discern.report.text.PanelEvaluationText;
import org.discern.report.text.PanelText;
import org.discern.report.text.PredictionsText;
import org.discern.report.text.ProgramText;
import org.discern.report.text.SelectionText;
import org.discern.report.text.StatusText;
import org.discern.report.text.SweepText;
import org.discern.report.text.TableText;
import org.discern.report.text.VerificationText;
import org.discern.report.validation.saved.ValidationJson;
import org.osgi.service.component.annotations.Component;

/**
 * Each kind of report, as its text, JSON, CSV and HTML. A format's library is loaded only when it
 * is written.
 */
@Component
public final class StandardReports implements Reports {
  @Override
  public Report.Illustrated selection(Run run) {
    return new Formats.WithHtml(
        page -> SelectionText.write(page, run),
        () -> ResultWriter.document(run),
        () -> SelectionCsv.features(run.selection()),
        () -> SelectionPage.of(run));
  }

  @Override
  public Report.Illustrated panel(PanelRun run) {
    return new Formats.WithHtml(
        page -> new PanelText(page, run.panel()).write(),
        () -> PanelWriter.document(run),
        () -> PanelCsv.features(run.panel()),
        () -> PanelPage.of(run));
  }

  @Override
  public Report.Tabular predictions(PanelPredictions predictions, int k) {
    return new Formats.WithCsv(
        page -> new PredictionsText(page, predictions, k).write(),
        () -> PredictionsJson.of(predictions, k),
        () -> PanelCsv.predictions(predictions));
  }

  @Override
  public Report inspection(Table table) {
    return new Formats.Basic(
        page -> TableText.inspection(page, table), () -> StatusJson.inspection(table));
  }

  @Override
  public Report.Tabular discretization(
      Table table, DiscreteTable candidates, String discretizer, boolean differences) {
    return new Formats.WithCsv(
        page -> TableText.discretization(page, table, candidates, discretizer, differences),
        () -> TableJson.discretization(table, candidates, discretizer),
        () -> LevelsCsv.of(candidates));
  }

  @Override
  public Report.Tabular alternatives(Alternatives alternatives) {
    return new Formats.WithCsv(
        page -> new AlternativesText(page, alternatives).write(),
        () -> SelectionJson.alternatives(alternatives),
        () -> SelectionCsv.alternatives(alternatives));
  }

  @Override
  public Report.Illustrated sweep(Table table, Sweep sweep, RunContext context) {
    return new Formats.WithHtml(
        page -> new SweepText(page, sweep).write(),
        () -> SelectionJson.sweep(sweep, context),
        () -> SelectionCsv.sweep(sweep),
        () -> SweepPage.of(table, sweep, context));
  }

  @Override
  public Report.Illustrated evaluation(Table table, Evaluation evaluation, RunContext context) {
    return new Formats.WithHtml(
        page -> new EvaluationText(page, evaluation).write(),
        () -> EvaluationJson.evaluation(evaluation, context),
        () -> EvaluationCsv.frequencies(evaluation.performance()),
        () -> EvaluationPage.of(table, evaluation, context));
  }

  @Override
  public Report.Illustrated evaluation(
      Table table, PanelEvaluation evaluation, RunContext context, Optional<String> costsFile) {
    OptionValues options = EvaluationOptions.values(evaluation, costsFile);
    return new Formats.WithHtml(
        page -> new PanelEvaluationText(page, table, evaluation).write(),
        () -> PanelEvaluationJson.of(evaluation, options, context),
        () ->
            evaluation.sizes().size() == 1
                ? EvaluationCsv.frequencies(evaluation.performance())
                : EvaluationCsv.sizes(evaluation),
        () -> PanelEvaluationPage.of(table, evaluation, options, context));
  }

  @Override
  public Report part(Execution.PartOutcome outcome) {
    return new Formats.Basic(
        page -> StatusText.part(page, outcome), () -> ValidationJson.part(outcome));
  }

  @Override
  public Report.Tabular classification(Classification classification) {
    return new Formats.WithCsv(
        page -> new ClassificationText(page, classification).write(),
        () -> EvaluationJson.classification(classification),
        () -> EvaluationCsv.predictions(classification));
  }

  @Override
  public Report.Tabular projection(Projection projection) {
    return new Formats.WithCsv(
        page -> TableText.projection(page, projection),
        () -> TableJson.projection(projection),
        () -> LevelsCsv.of(projection.levels()));
  }

  @Override
  public Report.Program program(Origin origin, Formulation program) {
    return new Formats.WithProgram(
        page -> new ProgramText(page, origin, program).write(),
        () -> SelectionJson.program(origin, program),
        () -> SelectionCsv.program(program),
        program);
  }

  @Override
  public Report plugins(List<PluginEntry> plugins) {
    return new Formats.Basic(
        page -> StatusText.plugins(page, plugins), () -> StatusJson.plugins(plugins));
  }

  @Override
  public Report jobs(List<JobSummary> jobs) {
    return new Formats.Basic(page -> StatusText.jobs(page, jobs), () -> StatusJson.jobs(jobs));
  }

  @Override
  public Report defaults(
      List<Setting> shown, Map<Setting, String> inForce, Map<Setting, String> configured) {
    return new Formats.Basic(
        page -> StatusText.defaults(page, shown, inForce, configured),
        () -> SelectionJson.defaults(shown, inForce, configured));
  }

  @Override
  public Report verification(Findings findings) {
    return new Formats.Basic(
        page -> new VerificationText(page, findings).write(),
        () -> StatusJson.verification(findings));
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
