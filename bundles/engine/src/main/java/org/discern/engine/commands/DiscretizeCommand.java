package org.discern.engine.commands;

import static org.discern.engine.result.SelectionOptions.DISCRETIZER;
import static org.discern.internal.option.RequestOptions.DIFFERENCES;

import java.nio.file.Path;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.discretize.DiscreteTable;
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
import org.discern.engine.result.Projection;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SelectionOptions;
import org.discern.evaluation.learner.NewSamples;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Saved;

/** Fits the cuts, as a selection would, or applies those of a saved result. */
record DiscretizeCommand(Engine engine) implements Command {
  static final OutputKind OUTPUT =
      new OutputKind(
          "discretize",
          OutputFormat.TABULAR,
          "discretizer:[^,]*,featuresRead:|featuresRead:\\d+,samples:",
          OutputKind.LIKE_INPUT);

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
        .options(SelectionOptions.CANDIDATES)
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
    ResultOutput output = context.output(given, OUTPUT, resultFile, tableFile);
    NewSamples samples =
        new NewSamples(context, resultFile, tableFile, ReadingOptions.readOptions(given));
    Saved saved = samples.readResult();
    if (!(saved instanceof SavedResult set)) {
      throw DiscernException.input(
          resultFile + " is a " + saved.kind() + ", and this needs a result of ",
          Message.command("select"),
          ".\nIt can be given to ",
          Message.command("apply"),
          " and ",
          Message.command("verify"),
          ".");
    }
    Projection projection = SetKind.project(set, samples, Rescaling.CHECKED);
    context.caller().warn(projection.warnings());
    return output.write(SelectionReports.projection(projection));
  }

  private int fit(OptionValues given, CommandContext context) throws InterruptedException {
    String discretizer = given.find(DISCRETIZER).orElseGet(() -> preferred(engine));
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OUTPUT, file);
    Table table = context.read(file, ReadingOptions.readOptions(given));
    SelectionRequest request =
        SelectionOptions.request(
            given.with(DISCRETIZER, discretizer).without(ReadingOptions.BATCH));
    DiscreteTable candidates =
        context.step(SetKind.DISCRETIZING, () -> engine.discretize(table, request));
    return output.write(
        SelectionReports.discretization(table, candidates, discretizer, given.get(DIFFERENCES)));
  }

  private static String preferred(Engine engine) {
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
