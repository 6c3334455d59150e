package org.discern.engine.commands;

import java.nio.file.Path;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.engine.Engine;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.Formulation;
import org.discern.engine.result.SelectionOptions;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;

/** Writes an integer program for another solver. */
record ExportCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind("export", OutputFormat.PROGRAM, "objective:(beta|k),", "variable,namex\\d");

  private static final Option<Integer> K =
      Option.integer(
              "k",
              "K",
              "Export the program for the greatest beta with K features, and not that for the least k.")
          .atLeast(1);

  @Override
  public String name() {
    return "export";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Save the integer program as LP or MPS, for another solver.")
        .table()
        .options(SelectionOptions.CANDIDATES)
        .options(SelectionOptions.DEMANDS)
        .options(RequestOptions.FORCED)
        .option(K)
        .option(RequestOptions.THREADS)
        .examples(
            this,
            "table.csv --output least-k.lp --output names.csv",
            "table.csv --k 55 --output greatest-beta.mps");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    if (given.has(SelectionOptions.MAX_FEATURES) && !given.has(SelectionOptions.ALPHA)) {
      throw DiscernException.input(
          "--max-features without --alpha asks for the greatest alpha, which export has no program for.\n"
              + "Add --alpha; select with --max-features finds it.");
    }
    OutcomeColumns.refuse(name(), given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    if (output.files().stream().allMatch(saved -> OutputFormat.TABULAR.contains(saved.format()))) {
      throw DiscernException.input(
          "export needs a file for the program.\nAdd --output FILE.lp or --output FILE.mps.");
    }
    Table table = context.read(file, ReadingOptions.readOptions(given));

    SelectionRequest request = new SelectionRequests(given, table, context).request();
    Budget budget = context.untilInterrupted();
    Formulation program =
        context.step(
            SetKind.DISCRETIZING, () -> engine.formulate(table, request, given.findInt(K), budget));
    context.caller().warn(program.warnings());
    return output.write(SelectionReports.program(table.origin(), program));
  }
}
