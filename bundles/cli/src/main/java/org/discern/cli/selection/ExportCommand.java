package org.discern.cli.selection;

import java.nio.file.Path;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.ProgressLine;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputFormat;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.engine.Formulation;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;

/** Writes an integer program for another solver. */
public final class ExportCommand implements Command {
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
        .options(RequestOptions.CANDIDATES)
        .options(RequestOptions.DEMANDS)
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
    if (given.has(RequestOptions.MAX_FEATURES) && !given.has(RequestOptions.ALPHA)) {
      throw DiscernException.input(
          "--max-features without --alpha asks for the greatest alpha, which export has no program for.\n"
              + "Add --alpha; select with --max-features finds it.");
    }
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.EXPORT, file);
    if (output.files().stream().allMatch(saved -> OutputFormat.TABULAR.contains(saved.format()))) {
      throw DiscernException.input(
          "export needs a file for the program.\nAdd --output FILE.lp or --output FILE.mps.");
    }
    Table table = context.read(file, ReadingOptions.readOptions(given));

    SelectionRequest request = Requests.selection(given, table, context);
    Budget budget = context.untilInterrupted();
    Services services = context.services();
    Formulation program =
        context.step(
            ProgressLine.DISCRETIZING,
            () -> services.engine().formulate(table, request, given.findInt(K), budget));
    context.printer().warn(program.warnings());
    return output.write(services.reports().program(table.origin(), program));
  }
}
