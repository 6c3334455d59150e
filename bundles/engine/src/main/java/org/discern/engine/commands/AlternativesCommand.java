package org.discern.engine.commands;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.selection.Selection;
import org.discern.api.table.Table;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.engine.Engine;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.Alternatives;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Lists several sets where {@code select} gives one. */
record AlternativesCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind(
          "alternatives",
          OutputFormat.TABULAR,
          "alpha:\\d+,alphaUpperBound:",
          "name,sets,essential");

  private static final Option<Integer> COUNT =
      Option.integer("count", "N", "The most sets to list.").atLeast(1).withDefault(20);

  @Override
  public String name() {
    return "alternatives";
  }

  @Override
  public boolean callable() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return SelectCommand.searching(
        "List several smallest sets, ranked by beta, and the features common to them.",
        List.of(),
        List.of(COUNT));
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    OutcomeColumns.refuse(name(), given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    Table table = context.read(file, ReadingOptions.readOptions(given));

    JobHandle<Alternatives> job =
        engine.alternatives(
            table, new SelectionRequests(given, table, context).request(), given.get(COUNT));
    Alternatives alternatives = context.follow(job);
    context.caller().warn(alternatives.selection().warnings());
    return output.write(
        SelectionReports.alternatives(alternatives),
        alternatives.ending() == Selection.Ending.CANCELLED);
  }
}
