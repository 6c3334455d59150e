package org.discern.cli.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.cli.command.Command;
import org.discern.cli.command.CommandContext;
import org.discern.cli.command.Syntax;
import org.discern.cli.console.ExitCode;
import org.discern.cli.input.Requests;
import org.discern.cli.output.OutputKind;
import org.discern.cli.output.ResultOutput;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.evaluation.Validated;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.EvaluationOptions;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.PanelOptions;
import org.discern.internal.option.ReadingOptions;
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
    List<Option<?>> own = new ArrayList<>(EvaluationOptions.OWN);
    own.add(EvaluationOptions.SIZES);
    own.addAll(PanelOptions.DEMANDS);
    own.addAll(List.of(EvaluationOptions.CHECKPOINT, EvaluationOptions.PART));
    return SelectCommand.searching(
            "Cross-validate the whole pipeline, to see how it does on new samples.", own, List.of())
        .note("The limits are for each fold. Without --work-limit, a fold's set gets a small one.")
        .examples(
            this,
            "table.csv --size 5,10,20,40 --output sizes.html",
            "table.csv --alpha 3 --group patient --permutations 99");
  }

  @Override
  public void check(OptionValues given) {
    EvaluationOptions.checkKind(given);
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    check(given);
    Optional<Execution.Part> part = EvaluationOptions.part(given);
    Path file = context.tableFile(given);
    ResultOutput output = context.output(given, OutputKind.EVALUATE, file);
    ReadOptions reading = ReadingOptions.readOptions(given);
    Table table = context.read(file, reading);

    Evaluator evaluator = context.services().evaluator();
    Reports reports = context.services().reports();
    EvaluationPlan plan = plan(given, table, context);
    Execution execution =
        new Execution(
            given
                .find(EvaluationOptions.CHECKPOINT)
                .map(
                    folder ->
                        new Execution.Checkpoint(
                            context.path(folder), reading, context.services().version())),
            context::notice);
    if (part.isPresent()) {
      return finishPart(evaluator.runPart(table, plan, execution, part.get()), output, context);
    } else if (plan instanceof EvaluationPlan.OfPanels panels) {
      return finish(
          evaluator.evaluate(table, panels, execution),
          result ->
              reports.evaluation(
                  table, result, context.runContext(reading), given.find(PanelOptions.COSTS)),
          output,
          context);
    }
    return finish(
        evaluator.evaluate(table, (EvaluationPlan.OfSets) plan, execution),
        result -> reports.evaluation(table, result, context.runContext(reading)),
        output,
        context);
  }

  private static EvaluationPlan plan(OptionValues given, Table table, CommandContext context)
      throws InterruptedException {
    Protocol protocol = EvaluationOptions.protocol(given);
    if (!given.has(EvaluationOptions.SIZES)) {
      return new EvaluationPlan.OfSets(Requests.selection(given, table, context), protocol);
    }
    List<Integer> sizes = given.get(EvaluationOptions.SIZES);
    return new EvaluationPlan.OfPanels(
        Requests.panel(given.with(PanelOptions.SIZE, Collections.max(sizes)), table, context),
        sizes,
        protocol);
  }

  /** A part may have the whole run's command line, so it leaves the files for the result alone. */
  private static int finishPart(
      JobHandle<Execution.PartOutcome> job, ResultOutput output, CommandContext context)
      throws InterruptedException {
    Execution.PartOutcome outcome = context.follow(job);
    return new ResultOutput(output.printer(), output.json(), List.of())
        .write(context.services().reports().part(outcome), outcome.done() < outcome.tasks());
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
