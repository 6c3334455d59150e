package org.discern.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.internal.engine.Undertaking;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Protocol;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Cross-validates what {@code select} and {@code apply} do together. */
@Command(
    name = "evaluate",
    description = "Cross-validate the whole pipeline, to see how it does on new samples.",
    footer = {
      "",
      "The limits are for each fold. Without --work-limit, a fold gets a small one.",
      "",
      "Example:",
      "  discern evaluate table.csv --alpha 3 --group patient --permutations 99"
    })
final class EvaluateCommand implements Subcommand {
  private static final int MOST_REPEATS = 1000;
  private static final int MOST_PERMUTATIONS = 100_000;

  @Mixin final SelectionOptions asked = new SelectionOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Option(
      names = "--folds",
      paramLabel = "N",
      order = 25,
      description = "Split the samples into N parts, and hold out each in turn. Default: 5.")
  Integer folds = 5;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      order = 26,
      description = "Split them anew N times. Default: 5.")
  Integer repeats = 5;

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      order = 27,
      description =
          "Hold out samples together if they have one value in COLUMN, such as a patient's.")
  @Nullable String group;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      order = 28,
      description = "Run it all N more times with shuffled classes, for a p-value. Default: 0.")
  Integer permutations = 0;

  @Override
  public int run(Session session) throws InterruptedException {
    Grammar.requireRange("--folds", folds, 2, Integer.MAX_VALUE);
    Grammar.requireRange("--repeats", repeats, 1, MOST_REPEATS);
    Grammar.requireRange("--permutations", permutations, 0, MOST_PERMUTATIONS);
    SelectionRequest.Builder request = asked.request();
    Path file = session.path(asked.input.file);
    Delivery delivery = output.prepare(session, Format.ILLUSTRATED, List.of(file));
    ReadOptions options =
        group == null
            ? asked.input.readOptions()
            : asked.input.readOptions().with(ReadOptions.GROUP, group);
    Table table = session.read(file, options);
    asked.demand.addNamesTo(request, table);

    Services services = session.services();
    Protocol protocol = new Protocol(folds, repeats, permutations, Optional.ofNullable(group));
    Undertaking<Evaluation> job = services.evaluator().evaluate(table, request.build(), protocol);
    Evaluation evaluation = session.follow(job);
    evaluation.warnings().forEach(session::warn);
    int code = delivery.send(services.reports().evaluation(evaluation, session.occasion(options)));
    return code == ExitCode.RESULT ? code(evaluation, job.cancelled()) : code;
  }

  /** If no fold has an answer, the code is that of selecting from the first. */
  private static int code(Evaluation evaluation, boolean cancelled) {
    if (!evaluation.complete()) {
      return cancelled ? ExitCode.INTERRUPTED : ExitCode.FAILURE;
    }
    return evaluation.sets().isEmpty()
        ? ExitCode.of(evaluation.folds().get(0).failure().orElseThrow().kind())
        : ExitCode.RESULT;
  }
}
