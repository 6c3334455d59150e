package org.discern.panel.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.discern.api.Message;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.admin.Background;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.input.NamedFeatures;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Report;
import org.discern.internal.report.RunContext;
import org.discern.internal.table.NamePattern;
import org.discern.panel.PanelService;
import org.discern.panel.report.PanelReports;
import org.discern.panel.report.RegressionReports;
import org.discern.panel.result.PanelOptions;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelRun;
import org.discern.panel.result.SavedRegression;

/** Finds the panel of a given size with the least loss. */
record PanelCommand(PanelService panels) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind(
          "panel",
          OutputFormat.ILLUSTRATED,
          "format:\\d+,kind:panel,",
          "name,highIn,cut,category,lossWithout,|name,role,category,coefficient,");

  @Override
  public String name() {
    return "panel";
  }

  @Override
  public boolean callable() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax(
            "Find the K features that best predict a class, a number or survival, with a bound.")
        .table()
        .options(List.of(PanelOptions.SIZE, PanelOptions.ADD, PanelOptions.SCORE))
        .options(RequestOptions.FORCED)
        .options(PanelOptions.DEMANDS)
        .option(RequestOptions.DIFFERENCES)
        .options(PanelOptions.THRESHOLD)
        .option(PanelOptions.GAP)
        .options(RequestOptions.LIMITS)
        .shellOption(Background.OPTION)
        .examples(
            this,
            "table.csv --size 10 --output panel.json --output panel.html",
            "table.csv --include @genes.txt --add 5 --exclude-pattern '"
                + NamePattern.EXAMPLE
                + "'");
  }

  @Override
  public void check(OptionValues given) {
    Background.check(given);
    PanelOptions.checkSize(given);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    check(given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    ReadOptions reading = ReadingOptions.readOptions(given);

    Table table = context.read(file, reading);
    Duration readTime = context.readTime();
    PanelRequest request = request(given, table, context);

    Services services = context.services();

    Optional<String> costsFile = given.find(PanelOptions.COSTS);
    Optional<OutcomeColumns> columns = OutcomeColumns.of(reading, table.samples());
    if (columns.isPresent()) {
      Function<SavedRegression, Report> report =
          panel ->
              RegressionReports.panel(context.withWarnings(panel, SavedRegression::withWarning));
      Function<Optional<JobQueue.Saver<SavedRegression>>, JobHandle<SavedRegression>> start =
          saver ->
              panels.start(
                  table, request, columns.get(), context.runContext(reading), costsFile, saver);
      if (given.has(Background.OPTION)) {
        return Background.start(
            this,
            given,
            output,
            context,
            () -> start.apply(Optional.of((panel, out) -> report.apply(panel).json(out))).id());
      }
      SavedRegression panel = context.follow(start.apply(Optional.empty()));
      context.caller().warn(panel.warnings());
      return output.write(
          report.apply(panel), panel.panel().ending() == PanelResult.Ending.CANCELLED);
    }
    if (given.has(Background.OPTION)) {
      // Now, since nobody may be there to hear of a mistake when the job's turn comes.
      panels.check(table, request, List.of(request.size()));
      Function<PanelResult, Report> report =
          panel -> {
            Duration total = readTime.plus(panel.outcome().solveTime());
            RunContext run = new RunContext(reading, total, services.versions());
            return PanelReports.panel(
                new PanelRun(
                    context.withWarnings(panel, PanelResult::withWarning),
                    run,
                    readTime,
                    costsFile));
          };
      return Background.start(
          this,
          given,
          output,
          context,
          () ->
              panels
                  .startInBackground(table, request, (panel, out) -> report.apply(panel).json(out))
                  .id());
    }
    PanelResult panel = context.follow(panels.start(table, request));
    context.caller().warn(panel.warnings());
    return output.write(
        PanelReports.panel(
            new PanelRun(
                context.withWarnings(panel, PanelResult::withWarning),
                context.runContext(reading),
                readTime,
                costsFile)),
        panel.outcome().ending() == PanelResult.Ending.CANCELLED);
  }

  /** The request for options as they were typed. */
  static PanelRequest request(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    if (given.has(RequestOptions.EXCLUDE_PATTERN)) {
      // A pattern that stalls is refused here, before it takes a place in the queue.
      NamedFeatures.search(given, table, context);
    }
    if (Stream.of(
            RequestOptions.INCLUDE, RequestOptions.EXCLUDE, PanelOptions.SCORE, PanelOptions.COSTS)
        .noneMatch(given::has)) {
      return PanelOptions.request(given, Map.of());
    }
    NamedFeatures named = new NamedFeatures(given, table, context);
    OptionValues values =
        named.forced().with(PanelOptions.SCORE, named.oneFeatureEach(PanelOptions.SCORE));
    return PanelOptions.request(
        values,
        given
            .find(PanelOptions.COSTS)
            .map(
                file ->
                    CostFile.read(
                        Message.option(PanelOptions.COSTS.name(), file),
                        context.input(file),
                        named.known()))
            .orElse(Map.of()));
  }
}
