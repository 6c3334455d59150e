package org.discern.cli;

import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Projection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Classifies new samples from a saved result alone. */
@Command(
    name = "apply",
    description = "Classify new samples by the nearest training samples of a saved result.",
    footer = {"", "Example:", "  discern apply result.json new.csv --output predictions.csv"})
final class ApplyCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "RESULT",
      description = "The JSON that select saved or printed.")
  String result = "";

  @Mixin final TableOptions input = new TableOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws InterruptedException {
    NewSamples samples = new NewSamples(session, session.path(result), session.path(input.file));
    Delivery delivery = output.prepare(session, Format.TABULAR, samples.files());
    Projection projection = samples.project(input.readOptions());
    Services services = session.services();
    Classification classification =
        session.step("Classifying", () -> services.evaluator().classify(projection));
    classification.warnings().forEach(session::warn);
    return delivery.send(services.reports().classification(classification));
  }
}
