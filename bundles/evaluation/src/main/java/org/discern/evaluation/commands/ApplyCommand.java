package org.discern.evaluation.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.learner.NewSamples;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;
import org.discern.internal.report.Saved;

/** Classifies new samples from a saved result alone. */
public record ApplyCommand(List<Learner> learners) implements Command {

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

  private static final Option<Double> PREVALENCE =
      Option.decimal(
          "prevalence",
          "P",
          "The share of the panel's positive class where the test is used, such as 0.05. Gives predictive values, and adjusts the probabilities.");

  @Override
  public String name() {
    return "apply";
  }

  @Override
  public boolean callable() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Classify new samples with a saved panel or set.")
        .parameter(RequestOptions.RESULT)
        .table()
        .options(List.of(AS_IS, RESCALE, SAME_SCALE, PREVALENCE))
        .examples(this, "result.json new.csv --output predictions.csv");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Rescaling rescaling = rescaling(given);
    OptionalDouble prevalence =
        given.find(PREVALENCE).stream().mapToDouble(share -> share).findAny();
    if (!prevalence.stream().allMatch(share -> share > 0 && share < 1)) {
      throw DiscernException.input(
          PREVALENCE.mention(), " must be above 0 and below 1, such as 0.05.");
    }
    Path resultFile = context.path(given.get(RequestOptions.RESULT));
    Path tableFile = context.tableFile(given);
    ResultOutput output =
        context.output(
            given,
            new OutputKind(
                name(),
                OutputFormat.ILLUSTRATED,
                "samples:\\d+,k:\\d+,absent:",
                learners.stream().map(Learner::predictionsCsv).collect(Collectors.joining("|"))),
            resultFile,
            tableFile);
    NewSamples samples =
        new NewSamples(context, resultFile, tableFile, ReadingOptions.readOptions(given));
    Saved saved = samples.readResult();
    if (context.services().kind(saved.kind()) instanceof Learner learner) {
      return output.write(learner.apply(saved, samples, rescaling, prevalence));
    }
    throw DiscernException.input(
        resultFile + " is a result of '",
        Message.command(saved.kind()),
        "', which cannot classify.");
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
