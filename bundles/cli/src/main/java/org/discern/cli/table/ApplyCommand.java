package org.discern.cli.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.panel.PanelPredictions;
import org.discern.internal.report.Saved;
import org.discern.internal.report.SavedPanel;
import org.discern.internal.report.SavedResult;
import org.discern.internal.transfer.Rescaling;

/** Classifies new samples from a saved result alone. */
public final class ApplyCommand implements Command {
  static final Option<String> RESULT =
      Option.file("result", "RESULT", "The JSON that select or panel saved or printed.");

  private static final Option<Boolean> RESCALE =
      Option.flag(
          "rescale",
          "Rescale each feature within the table, whatever the check of its scale says. The table must have about the training table's mix of classes.");

  private static final Option<Boolean> AS_IS =
      Option.flag("as-is", "Take the table's scale as it stands, whatever the check says.");

  private static final Option<Boolean> SAME_SCALE =
      Option.flag(
          "same-scale",
          "Refuse a table that needs rescaling, so that no sample's answer depends on the others.");

  @Override
  public String name() {
    return "apply";
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Classify new samples with a saved panel or set.")
        .parameter(RESULT)
        .table()
        .options(List.of(AS_IS, RESCALE, SAME_SCALE))
        .examples(this, "result.json new.csv --output predictions.csv");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Rescaling rescaling = rescaling(given);
    Path resultFile = context.path(given.get(RESULT));
    Path tableFile = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.APPLY, resultFile, tableFile);
    ReadOptions reading = ReadingOptions.readOptions(given);
    Services services = context.services();
    NewSamples samples = new NewSamples(context, resultFile, tableFile);
    Saved saved = samples.readResult(services.reports()::readAny);
    if (saved instanceof SavedPanel panel) {
      Table table = samples.tableFor(panel, reading);

      PanelPredictions predictions =
          context.step(
              "Classifying", () -> services.panels().predict(panel.panel(), table, rescaling));
      context.printer().warn(predictions.warnings());
      return output.write(
          services.reports().predictions(predictions, panel.panel().features().size()));
    }
    Projection projection = samples.project((SavedResult) saved, reading, rescaling);
    Classification classification =
        context.step("Classifying", () -> services.evaluator().classify(projection));
    context.printer().warn(classification.warnings());
    return output.write(services.reports().classification(classification));
  }

  private static Rescaling rescaling(OptionValues given) {
    if (Stream.of(AS_IS, RESCALE, SAME_SCALE).filter(given::get).count() > 1) {
      throw DiscernException.input(
          AS_IS.mention(),
          ", ",
          RESCALE.mention(),
          " and ",
          SAME_SCALE.mention(),
          " contradict one another. Give one at most.");
    }
    return given.get(AS_IS)
        ? Rescaling.NEVER
        : given.get(RESCALE)
            ? Rescaling.ALWAYS
            : given.get(SAME_SCALE) ? Rescaling.REFUSED : Rescaling.CHECKED;
  }
}
