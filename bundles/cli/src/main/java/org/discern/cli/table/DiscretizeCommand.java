package org.discern.cli.table;

import static org.discern.internal.option.RequestOptions.DIFFERENCES;
import static org.discern.internal.option.RequestOptions.DISCRETIZER;

import java.nio.file.Path;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.transfer.Rescaling;

/** Fits the cuts, as a selection would, or applies those of a saved result. */
public final class DiscretizeCommand implements Command {
  private static final Option<String> RESULT =
      Option.file(
          "result",
          "RESULT",
          "Fit nothing: keep the features of this saved result, with its cuts. The table need have no classes.");

  @Override
  public String name() {
    return "discretize";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Show the cuts, or save the discretized table as CSV.")
        .table()
        .options(RequestOptions.CANDIDATES)
        .option(RESULT)
        .option(RequestOptions.THREADS);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    return given.has(RESULT) ? project(given, context) : fit(given, context);
  }

  private static int project(OptionValues given, CommandContext context)
      throws InterruptedException {
    if (given.has(DISCRETIZER) || given.has(DIFFERENCES)) {
      throw DiscernException.input(
          "--result brings its own cuts and differences. Leave out --discretizer and --differences.");
    }
    Path resultFile = context.path(given.get(RESULT));
    Path tableFile = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.DISCRETIZE, resultFile, tableFile);
    ReadOptions reading = ReadingOptions.readOptions(given);
    NewSamples samples = new NewSamples(context, resultFile, tableFile);
    Projection projection =
        samples.project(
            samples.readResult(context.services().reports()::read), reading, Rescaling.CHECKED);
    context.printer().warn(projection.warnings());
    return output.write(context.services().reports().projection(projection));
  }

  private static int fit(OptionValues given, CommandContext context) throws InterruptedException {
    Services services = context.services();
    String discretizer = given.find(DISCRETIZER).orElseGet(() -> preferred(services.engine()));
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.DISCRETIZE, file);
    Table table = context.read(file, ReadingOptions.readOptions(given));
    DiscreteTable candidates =
        context.discretize(
            table,
            RequestOptions.request(
                given.with(DISCRETIZER, discretizer).without(ReadingOptions.BATCH)));
    return output.write(
        services.reports().discretization(table, candidates, discretizer, given.get(DIFFERENCES)));
  }

  private static String preferred(SelectionEngine engine) {
    for (PluginEntry plugin : engine.plugins()) {
      if (plugin.kind().equals("discretizer") && plugin.preferred()) {
        return plugin.id();
      }
    }
    throw DiscernException.input(
        "there is no default discretizer.\nName one from '",
        Message.command("plugins"),
        "' with --discretizer.");
  }
}
