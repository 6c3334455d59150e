package org.discern.engine.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.admin.Background;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.engine.Engine;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.Run;
import org.discern.engine.result.SelectionOptions;
import org.discern.engine.result.SelectionResult;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;

/** The main job. */
record SelectCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind(
          "select",
          OutputFormat.ILLUSTRATED,
          "format:\\d+,samples:.*,kLowerBound:",
          "name,cuts,categories,highIn,");

  @Override
  public String name() {
    return "select";
  }

  @Override
  public boolean callable() {
    return true;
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
        .options(SelectionOptions.CANDIDATES)
        .options(beforeDemands)
        .options(SelectionOptions.DEMANDS)
        .options(RequestOptions.FORCED)
        .options(afterDemands)
        .options(SelectionOptions.SOLVER)
        .options(RequestOptions.LIMITS);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Background.check(given);
    OutcomeColumns.refuse(name(), given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    ReadOptions reading = ReadingOptions.readOptions(given);

    Table table = context.read(file, reading);
    Duration readTime = context.readTime();
    SelectionRequest request = new SelectionRequests(given, table, context).request();

    if (given.has(Background.OPTION)) {
      return Background.start(
          this,
          given,
          output,
          context,
          () -> engine.submitInBackground(table, request, reading, readTime).id());
    }
    SelectionResult selection = context.follow(engine.select(table, request));
    context.caller().warn(selection.warnings());
    Selection saved = context.withWarnings(selection, SelectionResult::withWarning);
    Run run = new Run(saved, reading, readTime, context.elapsed(), context.services().versions());
    return output.write(
        SelectionReports.selection(run), selection.ending() == Selection.Ending.CANCELLED);
  }
}
