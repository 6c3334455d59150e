package org.discern.engine.commands;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.CommandProvider;
import org.discern.commands.command.ResultKind;
import org.discern.commands.command.Services;
import org.discern.commands.output.OutputKind;
import org.discern.engine.Engine;
import org.discern.engine.predict.NearestSamples;
import org.discern.engine.predict.Projector;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.report.saved.ResultReader;
import org.discern.engine.result.Classification;
import org.discern.engine.result.Projection;
import org.discern.engine.result.Run;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SelectionOptions;
import org.discern.engine.tasks.SelectionJob;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.learner.NewSamples;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.evaluation.transfer.TrainingReference;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Setting;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.JobSummary;
import org.discern.internal.report.Report;
import org.discern.internal.report.Saved;
import org.discern.report.json.SavedFile;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the engine adds to the commands: its own, and its sets as a kind of result. */
@Component(
    immediate = true,
    service = {CommandProvider.class, ResultKind.class})
@CommandProvider.Offers({"select", "alternatives", "sweep", "discretize", "export", "use"})
public final class SetKind implements CommandProvider, Learner {
  static final String DISCRETIZING = "Fitting the cuts";

  private final Engine engine;

  @Activate
  public SetKind(@Reference Engine engine) {
    this.engine = engine;
  }

  @Override
  public List<Command> commands(Services services) {
    return List.of(
        new SelectCommand(engine),
        new AlternativesCommand(engine),
        new SweepCommand(engine),
        new DiscretizeCommand(engine),
        new ExportCommand(engine),
        new UseCommand(engine));
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<PluginEntry> plugins() {
    return engine.plugins();
  }

  @Override
  public void check(Setting setting, String value) {
    engine.check(setting, value);
  }

  @Override
  public String name() {
    return SavedResult.KIND;
  }

  @Override
  public OutputKind output() {
    return SelectCommand.OUTPUT;
  }

  @Override
  public Saved read(SavedFile file) {
    return ResultReader.read(file);
  }

  @Override
  public Optional<Saved> unsaved(Object result, ReadOptions reading, Map<String, String> versions) {
    return result instanceof Selection set
        ? Optional.of(
            SavedResult.of(
                new Run(
                    set,
                    reading,
                    Duration.ZERO,
                    set.discretizeTime().plus(set.solveTime()),
                    versions)))
        : Optional.empty();
  }

  @Override
  public Report.Illustrated report(Saved saved) {
    return SelectionReports.selection(((SavedResult) saved).run());
  }

  @Override
  public Optional<JobSummary> summary(ListedJob job) throws InterruptedException {
    Optional<SelectionJob> own = SelectionJob.of(job);
    return own.isEmpty() ? Optional.empty() : Optional.of(new JobStanding(own.get()).summary());
  }

  /** A sweep counts its points itself. */
  @Override
  public Optional<String> stage(ListedJob job) {
    return SelectionJob.of(job)
        .filter(own -> !job.kind().equals("sweep"))
        .map(own -> new JobStanding(own).stage());
  }

  static Projection project(SavedResult saved, NewSamples samples, Rescaling rescaling)
      throws InterruptedException {
    TrainingReference reference = saved.reference();
    Table table = samples.table(saved, reference, Optional.empty());
    return samples
        .context()
        .step(
            "Matching the features",
            () -> new Projector(saved.selection().chosen()).project(reference, table, rescaling));
  }

  @Override
  public Report.Illustrated apply(
      Saved saved, NewSamples samples, Rescaling rescaling, OptionalDouble prevalence)
      throws InterruptedException {
    if (prevalence.isPresent()) {
      throw DiscernException.input(
          Message.option("prevalence"),
          " needs a panel, since a set gives no probabilities. Leave it out.");
    }
    Projection projection = project((SavedResult) saved, samples, rescaling);
    Classification classification =
        samples
            .context()
            .step(
                "Classifying",
                () -> new NearestSamples(projection.training()).classify(projection));
    samples.context().caller().warn(classification.warnings());
    return SelectionReports.classification(classification);
  }

  @Override
  public String predictionsCsv() {
    return "sample,class,margin,distance,nearest";
  }

  @Override
  public String validationCsv() {
    return "name,folds,share";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.of(
            SelectionOptions.DEMANDS,
            List.<Option<?>>of(SelectionOptions.DISCRETIZER),
            SelectionOptions.SOLVER)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Option<?>> askedForBy() {
    return Optional.empty();
  }

  @Override
  public EvaluationPlan plan(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    return new EvaluationPlan(
        name(),
        SelectionOptions.values(new SelectionRequests(given, table, context).request()),
        Map.of());
  }

  @Override
  public Function<Budget, Procedure<?>> prepare(Table table, EvaluationPlan plan) {
    return engine
        .series(table, SelectionProcedure.limited(SelectionOptions.request(plan.values()), table))
        .andThen(
            series ->
                new SelectionProcedure(
                    series, table, plan.with(SelectionOptions.values(series.request()))));
  }
}
