package org.discern.cli.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.ExitCode;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputFormat;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.evaluation.Validated;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.report.Report;
import org.discern.internal.report.Reports;

/** Cross-validates what {@code select} or {@code panel} does together with {@code apply}. */
public final class EvaluateCommand implements Command {
  @Override
  public String name() {
    return "evaluate";
  }

  @Override
  public Syntax syntax() {
    List<Option<?>> own = new ArrayList<>(EvaluationOptions.ALL);
    own.add(EvaluationOptions.SIZES);
    own.addAll(PanelOptions.DEMANDS);
    return SelectCommand.searching(
            "Cross-validate the whole pipeline, to see how it does on new samples.", own, List.of())
        .note("The limits are for each fold. Without --work-limit, a fold's set gets a small one.")
        .examples(
            this,
            "table.csv --size 5,10,20,40 --output sizes.html",
            "table.csv --alpha 3 --group patient --permutations 99");
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    EvaluationOptions.checkKind(given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputFormat.ILLUSTRATED, file);
    ReadOptions reading = EvaluationOptions.readOptions(given);
    Table table = context.read(file, reading);

    Evaluator evaluator = context.services().evaluator();
    Reports reports = context.services().reports();
    Protocol protocol = EvaluationOptions.protocol(given);
    if (!given.has(EvaluationOptions.SIZES)) {
      return finish(
          evaluator.evaluate(table, Requests.selection(given, table, context), protocol),
          result -> reports.evaluation(table, result, context.runContext(reading)),
          output,
          context);
    }
    List<Integer> sizes = given.get(EvaluationOptions.SIZES);
    PanelRequest request =
        Requests.panel(given.with(PanelOptions.SIZE, Collections.max(sizes)), table, context);
    return finish(
        evaluator.evaluate(table, request, sizes, protocol),
        result ->
            reports.evaluation(
                table, result, context.runContext(reading), given.find(PanelOptions.COSTS)),
        output,
        context);
  }

  private static <E extends Validated> int finish(
      JobHandle<E> job,
      Function<E, Report.Illustrated> report,
      ResultOutput output,
      CommandContext context)
      throws InterruptedException {
    E evaluation = context.follow(job);
    context.printer().warn(evaluation.run().warnings());
    int code = output.write(report.apply(evaluation));
    return code == ExitCode.RESULT ? code(evaluation, job.cancelled()) : code;
  }

  /** If no fold has an answer, the code is that of choosing from the first. */
  private static int code(Validated evaluation, boolean cancelled) {
    if (!evaluation.run().complete()) {
      return cancelled ? ExitCode.INTERRUPTED : ExitCode.FAILURE;
    }
    return evaluation.performance().answered() == 0
        ? ExitCode.of(evaluation.folds().get(0).failure().orElseThrow().kind())
        : ExitCode.RESULT;
  }
}
