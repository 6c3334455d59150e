package org.discern.cli.selection;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Run;
import org.discern.internal.result.SelectionResult;

/** The main job. */
public final class SelectCommand implements Command {
  @Override
  public String name() {
    return "select";
  }

  @Override
  public Syntax syntax() {
    return searching(
            "Find the smallest feature set of a table, with its proof.", List.of(), List.of())
        .shellOption(Background.OPTION)
        .examples(
            this,
            "table.csv --output result.json --output report.html",
            "table.csv --max-features 10 --output set.csv");
  }

  /** The syntax of a command that takes all that a selection may be asked for, and more. */
  static Syntax searching(
      String summary, List<Option<?>> beforeDemands, List<Option<?>> afterDemands) {
    return new Syntax(summary)
        .table()
        .options(RequestOptions.CANDIDATES)
        .options(beforeDemands)
        .options(RequestOptions.DEMANDS)
        .options(RequestOptions.FORCED)
        .options(afterDemands)
        .options(RequestOptions.SOLVER)
        .options(RequestOptions.LIMITS);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Background.check(given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.SELECT, file);
    ReadOptions reading = ReadingOptions.readOptions(given);

    Duration beforeReading = context.elapsed();
    Table table = context.read(file, reading);
    Duration readTime = context.elapsed().minus(beforeReading);
    SelectionRequest request = Requests.selection(given, table, context);

    Services services = context.services();
    if (given.has(Background.OPTION)) {
      return Background.start(
          this,
          given,
          output,
          context,
          () -> services.selector().submitInBackground(table, request, reading, readTime).id());
    }
    Selection selection = context.follow(services.selector().submit(table, request));
    context.printer().warn(selection.warnings());
    Selection saved =
        context.withWarnings((SelectionResult) selection, SelectionResult::withWarning);
    Run run = new Run(saved, reading, readTime, context.elapsed(), services.versions());
    return output.write(
        services.reports().selection(run), selection.ending() == Selection.Ending.CANCELLED);
  }
}
