package org.discern.cli.selection;

import java.nio.file.Path;
import java.util.List;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Services;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.ExitCode;
import org.discern.cli.output.OutputFormat;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.RequestOptions;

/** Cross-validates what {@code select} and {@code apply} do together. */
public final class EvaluateCommand implements Command {
  @Override
  public String name() {
    return "evaluate";
  }

  @Override
  public Syntax syntax() {
    return SelectCommand.searching(
            "Cross-validate the whole pipeline, to see how it does on new samples.",
            EvaluationOptions.ALL,
            List.of())
        .note("The limits are for each fold. Without --work-limit, a fold gets a small one.")
        .examples(this, "table.csv --alpha 3 --group patient --permutations 99");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputFormat.ILLUSTRATED, file);
    ReadOptions reading = EvaluationOptions.readOptions(given);
    Table table = context.read(file, reading);

    Services services = context.services();
    SelectionRequest request = RequestOptions.request(given, table);
    JobHandle<Evaluation> job =
        services.evaluator().evaluate(table, request, EvaluationOptions.protocol(given));
    Evaluation evaluation = context.follow(job);
    context.printer().warn(evaluation.warnings());
    int code =
        output.write(services.reports().evaluation(table, evaluation, context.runContext(reading)));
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
