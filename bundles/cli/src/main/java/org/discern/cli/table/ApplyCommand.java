package org.discern.cli.table;

import java.nio.file.Path;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputFormat;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;

/** Classifies new samples from a saved result alone. */
public final class ApplyCommand implements Command {
  static final Option<String> RESULT =
      Option.file("result", "RESULT", "The JSON that select saved or printed.");

  @Override
  public String name() {
    return "apply";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Classify new samples by the nearest training samples of a saved result.")
        .parameter(RESULT)
        .table()
        .examples(this, "result.json new.csv --output predictions.csv");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path resultFile = context.path(given.get(RESULT));
    Path tableFile = context.tableFile(given);
    ResultOutput output = context.output(given, OutputFormat.TABULAR, resultFile, tableFile);
    Projection projection =
        new NewSamples(context, resultFile, tableFile).project(ReadingOptions.readOptions(given));
    Services services = context.services();
    Classification classification =
        context.step("Classifying", () -> services.evaluator().classify(projection));
    context.printer().warn(classification.warnings());
    return output.write(services.reports().classification(classification));
  }
}
