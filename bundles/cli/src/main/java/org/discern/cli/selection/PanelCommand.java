package org.discern.cli.selection;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.panel.PanelResult;
import org.discern.internal.report.PanelRun;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;
import org.discern.internal.report.RunContext;
import org.discern.internal.table.NamePattern;

/** Finds the panel of a given size with the least loss. */
public final class PanelCommand implements Command {
  @Override
  public String name() {
    return "panel";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Find the K features that tell the classes apart best, with a bound.")
        .table()
        .options(List.of(PanelOptions.SIZE, PanelOptions.ADD, PanelOptions.SCORE))
        .options(RequestOptions.FORCED)
        .options(PanelOptions.DEMANDS)
        .option(RequestOptions.DIFFERENCES)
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
    ResultOutput output = context.output(given, OutputKind.PANEL, file);
    ReadOptions reading = ReadingOptions.readOptions(given);

    Duration beforeReading = context.elapsed();
    Table table = context.read(file, reading);
    Duration readTime = context.elapsed().minus(beforeReading);
    PanelRequest request = Requests.panel(given, table, context);

    Services services = context.services();
    Reports reports = services.reports();
    Optional<String> costsFile = given.find(PanelOptions.COSTS);
    if (given.has(Background.OPTION)) {
      // Now, since nobody may be there to hear of a mistake when the job's turn comes.
      services.panels().check(table, request, List.of(request.size()));
      Function<PanelResult, Report> report =
          panel -> {
            Duration total = readTime.plus(panel.outcome().solveTime());
            RunContext run = new RunContext(reading, total, services.versions());
            return reports.panel(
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
              services
                  .panels()
                  .startInBackground(table, request, (panel, out) -> report.apply(panel).json(out))
                  .id());
    }
    PanelResult panel = context.follow(services.panels().start(table, request));
    context.printer().warn(panel.warnings());
    return output.write(
        reports.panel(
            new PanelRun(
                context.withWarnings(panel, PanelResult::withWarning),
                context.runContext(reading),
                readTime,
                costsFile)),
        panel.outcome().ending() == PanelResult.Ending.CANCELLED);
  }
}
