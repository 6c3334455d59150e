package org.discern.cli.table;

import java.nio.file.Path;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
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
import org.discern.internal.panel.PanelClassifier;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.report.Saved;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;

/** Classifies new samples from a saved result alone. */
public final class ApplyCommand implements Command {
  static final Option<String> RESULT =
      Option.file("result", "RESULT", "The JSON that select or panel saved or printed.");

  private static final Option<Boolean> RESCALE =
      Option.flag(
          "rescale",
          "For a panel: standardise each feature within the table, as when it was measured on another platform. The table must have about the training table's mix of classes.");

  @Override
  public String name() {
    return "apply";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Classify new samples with a saved panel or set.")
        .parameter(RESULT)
        .table()
        .option(RESCALE)
        .examples(this, "result.json new.csv --output predictions.csv");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path resultFile = context.path(given.get(RESULT));
    Path tableFile = context.tableFile(given);
    ResultOutput output = context.output(given, OutputFormat.TABULAR, resultFile, tableFile);
    ReadOptions reading = ReadingOptions.readOptions(given);
    Services services = context.services();
    NewSamples samples = new NewSamples(context, resultFile, tableFile);
    Saved saved = samples.readResult(services.reports()::readAny);
    if (saved instanceof SavedPanel panel) {
      Table table = samples.tableFor(panel, reading);
      PanelClassifier classifier = panel.panel().classifier();
      PanelPredictions predictions =
          context.step(
              "Classifying",
              () -> services.panels().predict(classifier, table, given.get(RESCALE)));
      context.printer().warn(predictions.warnings());
      return output.write(
          services.reports().predictions(predictions, classifier.features().size()));
    }
    if (given.has(RESCALE)) {
      throw DiscernException.input(
          RESCALE.mention(),
          " is for a panel, and " + resultFile + " is a result of select, whose cuts are fixed.\n",
          "Leave it out, or make a panel with ",
          Message.command("panel"),
          ".");
    }
    Projection projection = samples.project((SavedResult) saved, reading);
    Classification classification =
        context.step("Classifying", () -> services.evaluator().classify(projection));
    context.printer().warn(classification.warnings());
    return output.write(services.reports().classification(classification));
  }
}
