package org.discern.panel.commands;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.CommandProvider;
import org.discern.commands.command.ResultKind;
import org.discern.commands.command.Services;
import org.discern.commands.output.OutputKind;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.learner.NewSamples;
import org.discern.evaluation.learner.OutcomeLearner;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.evaluation.result.Protocol;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Limits;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.internal.report.Saved;
import org.discern.panel.PanelService;
import org.discern.panel.classify.LinearScores;
import org.discern.panel.classify.Predictor;
import org.discern.panel.report.PanelReports;
import org.discern.panel.report.RegressionEvaluationDocument;
import org.discern.panel.report.RegressionReports;
import org.discern.panel.report.saved.PanelReader;
import org.discern.panel.report.saved.RegressionJson;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelPredictions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.Prevalence;
import org.discern.panel.result.RegressionEvaluation;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.RegressionPredictions;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.result.SavedRegression;
import org.discern.report.json.SavedFile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the bundle adds to the commands: {@code panel}, and panels as a kind of result. */
@Component(
    immediate = true,
    service = {CommandProvider.class, ResultKind.class})
@CommandProvider.Offers("panel")
public final class PanelKind implements CommandProvider, OutcomeLearner {
  private final PanelService panels;

  @Activate
  public PanelKind(@Reference PanelService panels) {
    this.panels = panels;
  }

  @Override
  public List<Command> commands(Services services) {
    return List.of(new PanelCommand(panels));
  }

  @Override
  public List<PluginEntry> plugins() {
    return panels.plugins();
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public String name() {
    return SavedPanel.KIND;
  }

  @Override
  public OutputKind output() {
    return PanelCommand.OUTPUT;
  }

  @Override
  public Saved read(SavedFile file) {
    return file.has("outcome") ? RegressionJson.read(file) : PanelReader.read(file);
  }

  @Override
  public Optional<Saved> unsaved(Object result, ReadOptions reading, Map<String, String> versions) {
    return result instanceof PanelResult panel
        ? Optional.of(
            SavedPanel.of(
                new PanelRun(
                    panel,
                    new RunContext(reading, panel.outcome().solveTime(), versions),
                    Duration.ZERO,
                    Optional.empty())))
        : Optional.of(result).filter(SavedRegression.class::isInstance).map(Saved.class::cast);
  }

  @Override
  public Report.Illustrated report(Saved saved) {
    return saved instanceof SavedRegression regression
        ? RegressionReports.panel(regression)
        : PanelReports.panel(((SavedPanel) saved).run());
  }

  @Override
  public Report.Illustrated apply(
      Saved saved, NewSamples samples, Rescaling rescaling, OptionalDouble prevalence)
      throws InterruptedException {
    if (saved instanceof SavedRegression regression) {
      if (prevalence.isPresent()) {
        throw DiscernException.input(
            Message.option("prevalence"),
            " is for classes, and not for a number or survival. Leave it out.");
      }
      return apply(regression, samples, rescaling);
    }
    PanelResult panel = ((SavedPanel) saved).panel();
    Table table =
        samples.table(saved, panel.model().reference(), panel.model().classifier().batch());
    PanelPredictions predictions =
        samples.context().step("Classifying", () -> new Predictor(panel, table).predict(rescaling));
    samples.context().caller().warn(predictions.warnings());
    return PanelReports.predictions(
        prevalence.isPresent()
            ? predictions.at(Prevalence.of(prevalence.getAsDouble(), panel, predictions))
            : predictions,
        panel.features().size());
  }

  private static Report.Illustrated apply(
      SavedRegression saved, NewSamples samples, Rescaling rescaling) throws InterruptedException {
    RegressionPanel panel = saved.panel();
    Table table = samples.table(saved, panel.reference(), panel.model().batch());
    ReadOptions reading = ReadingOptions.inherit(samples.given(), saved.readOptions());
    OutcomeColumns columns = OutcomeColumns.of(reading, table.samples()).orElse(panel.outcome());
    if (columns.survival() != panel.outcome().survival()
        || !columns.covariates().equals(panel.outcome().covariates())) {
      throw DiscernException.input(
          "the panel was made for another kind of outcome, or with other covariates. Name the table's columns as the panel's options did.");
    }
    RegressionPredictions predictions =
        samples
            .context()
            .step(
                "Scoring",
                () ->
                    LinearScores.predict(
                        panel, table, rescaling, columns, reading.get(ReadOptions.EVENT_CODE)));
    samples.context().caller().warn(predictions.warnings());
    return RegressionReports.predictions(predictions);
  }

  @Override
  public String predictionsCsv() {
    return "sample,class,probability,known|sample,prediction,risk";
  }

  @Override
  public String validationCsv() {
    return "name,folds,share|size,balancedAccuracy,balancedAccuracySe,|size,(rSquared|concordance),low,";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(PanelOptions.SIZES), PanelOptions.DEMANDS.stream()).toList();
  }

  @Override
  public Optional<Option<?>> askedForBy() {
    return Optional.of(PanelOptions.SIZES);
  }

  @Override
  public Report.Illustrated evaluate(
      OptionValues given, Table table, Protocol protocol, CommandContext context)
      throws InterruptedException {
    ReadOptions reading = ReadingOptions.readOptions(given);
    OutcomeColumns columns = OutcomeColumns.of(reading, table.samples()).orElseThrow();
    List<Integer> sizes =
        given.find(PanelOptions.SIZES).orElse(List.of()).stream().distinct().sorted().toList();
    PanelRequest request =
        PanelCommand.request(
            sizes.isEmpty() ? given : given.with(PanelOptions.SIZE, Collections.max(sizes)),
            table,
            context);
    RegressionEvaluation found =
        context.follow(
            panels.evaluate(table, request, columns, context.runContext(reading), sizes, protocol));
    context.caller().warn(found.warnings());
    return new RegressionEvaluationDocument(
            found,
            table,
            request,
            EvaluationOptions.values(protocol)
                .and(PanelOptions.values(request))
                .with(
                    PanelOptions.SIZES,
                    found.sizes().stream().map(RegressionEvaluation.OfSize::size).toList())
                .with(PanelOptions.COSTS, given.find(PanelOptions.COSTS).orElse(null)),
            context.runContext(reading))
        .report();
  }

  @Override
  public EvaluationPlan plan(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    List<Integer> sizes = given.get(PanelOptions.SIZES);
    PanelRequest request =
        PanelCommand.request(given.with(PanelOptions.SIZE, Collections.max(sizes)), table, context);
    return new EvaluationPlan(
        name(),
        PanelOptions.values(request)
            .with(PanelOptions.SIZES, sizes)
            .with(PanelOptions.COSTS, given.find(PanelOptions.COSTS).orElse(null)),
        request.costs().isEmpty() ? Map.of() : Map.of(PanelOptions.COSTS.name(), request.costs()));
  }

  @Override
  public Function<Budget, Procedure<?>> prepare(Table table, EvaluationPlan plan) {
    PanelRequest request = PanelProcedure.request(plan);
    List<Integer> sizes =
        plan.values().get(PanelOptions.SIZES).stream().distinct().sorted().toList();
    panels.check(table, request, sizes);
    Limits limits = panels.limits(request);
    EvaluationPlan filled =
        plan.with(
            OptionValues.NONE
                .with(PanelOptions.SIZES, sizes)
                .with(RequestOptions.TIME_LIMIT, limits.time())
                .with(RequestOptions.THREADS, limits.threads())
                .with(
                    RequestOptions.WORK_LIMIT,
                    limits.work().isPresent() ? limits.work().getAsLong() : null));
    return job -> new PanelProcedure(table, filled, limits, panels.heuristics(), job);
  }
}
