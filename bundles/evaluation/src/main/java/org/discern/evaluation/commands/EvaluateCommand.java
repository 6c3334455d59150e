package org.discern.evaluation.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.commands.caller.ExitCode;
import org.discern.commands.command.Command;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.Services;
import org.discern.commands.command.Syntax;
import org.discern.commands.output.OutputFormat;
import org.discern.commands.output.OutputKind;
import org.discern.commands.output.ResultOutput;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.folds.TaskRunner;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.learner.OutcomeLearner;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.evaluation.report.ValidationReports;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.evaluation.result.Execution;
import org.discern.evaluation.result.ValidationResult;
import org.discern.internal.evaluation.Cluster;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;

/** Cross-validates making a result together with {@code apply}. */
public record EvaluateCommand(List<Learner> learners, Services services, Optional<Cluster> cluster)
    implements Command {
  @Override
  public String name() {
    return "evaluate";
  }

  @Override
  public boolean callable() {
    return true;
  }

  @Override
  public Syntax syntax() {
    return new Syntax("Cross-validate the whole pipeline, to see how it does on new samples.")
        .table()
        .options(EvaluationOptions.OWN)
        .options(learners.stream().flatMap(learner -> learner.options().stream()).toList())
        .option(RequestOptions.DIFFERENCES)
        .options(RequestOptions.FORCED)
        .options(RequestOptions.LIMITS)
        .options(List.of(EvaluationOptions.CHECKPOINT, EvaluationOptions.PART))
        .notCallable(EvaluationOptions.CHECKPOINT, EvaluationOptions.PART)
        .note("The limits are for each fold. Without --work-limit, a fold's set gets a small one.")
        .examples(
            this,
            "table.csv --size 5,10,20,40 --output sizes.html",
            "table.csv --alpha 3 --group patient --permutations 99");
  }

  @Override
  public void check(OptionValues given) {
    learner(given);
    if (OutcomeColumns.namedBy(given).isPresent()) {
      EvaluationOptions.refuseThoseForClasses(given);
    }
  }

  @Override
  public OptionValues checkpointed(OptionValues given, String folder) {
    return OutcomeColumns.namedBy(given).isPresent()
        ? given
        : given.with(EvaluationOptions.CHECKPOINT, folder);
  }

  /** The kind that the options ask for. They must all be for that one. */
  private Learner learner(OptionValues given) {
    Optional<Learner> asked =
        learners.stream()
            .filter(
                each ->
                    each.askedForBy().filter(given::has).isPresent()
                        || (each instanceof OutcomeLearner
                            && OutcomeColumns.namedBy(given).isPresent()))
            .findFirst()
            .or(() -> learners.stream().filter(each -> each.askedForBy().isEmpty()).findFirst());
    if (asked.isEmpty()) {
      services.absentCommands().keySet().forEach(services::requirePresent);
    }
    Learner learner =
        asked.orElseThrow(
            () ->
                DiscernException.input(
                    "no bundle here makes a result that these options could cross-validate."));
    for (Learner other : learners) {
      for (Option<?> option : other.options()) {
        if (given.has(option) && !learner.options().contains(option)) {
          throw DiscernException.input(
              option.mention(),
              " is for the results of '",
              Message.command(other.name()),
              "'",
              learner
                  .askedForBy()
                  .map(
                      own ->
                          Message.of(
                              ", but ",
                              own.mention(),
                              " asks for those of '",
                              Message.command(learner.name()),
                              "'. Leave one of the two out."))
                  .orElseGet(
                      () ->
                          Message.of(
                              ". Ask for those with ",
                              other.askedForBy().orElseThrow().mention(),
                              ", or leave it out.")));
        }
      }
    }
    return learner;
  }

  @Override
  public int run(OptionValues given, CommandContext context) throws InterruptedException {
    check(given);
    Learner learner = learner(given);
    Optional<Execution.Part> part = EvaluationOptions.part(given);
    if (!(learner instanceof OutcomeLearner)) {
      OutcomeColumns.refuse(name(), given);
    }
    Path file = context.tableFile(given);
    ResultOutput output =
        context.output(
            given,
            new OutputKind(
                name(),
                OutputFormat.ILLUSTRATED,
                "samples:.*,featuresRead:\\d+,status:(in)?complete,",
                learners.stream().map(Learner::validationCsv).collect(Collectors.joining("|"))),
            file);
    ReadOptions reading = ReadingOptions.readOptions(given);
    Table table = context.read(file, reading);
    if (learner instanceof OutcomeLearner own && OutcomeColumns.namedBy(given).isPresent()) {
      return output.write(own.evaluate(given, table, EvaluationOptions.protocol(given), context));
    }

    EvaluationPlan plan =
        learner
            .plan(given, table, context)
            .with(EvaluationOptions.values(EvaluationOptions.protocol(given)));
    Execution execution =
        new Execution(
            given
                .find(EvaluationOptions.CHECKPOINT)
                .map(
                    folder ->
                        new Execution.Checkpoint(
                            context.path(folder), reading, context.services().version())),
            context::notice);
    EvaluationJobs jobs = new EvaluationJobs(services.jobs(), execution, cluster);
    if (part.isPresent()) {
      Execution.PartOutcome outcome =
          context.follow(jobs.submit(learner, table, plan, runner -> runner.part(part.get())));
      // A part may have the whole run's command line, so it leaves the files for the result alone.
      return new ResultOutput(output.caller(), output.json(), List.of())
          .write(ValidationReports.part(outcome), outcome.done() < outcome.tasks());
    }
    JobHandle<Procedure.Conclusion> job = jobs.submit(learner, table, plan, TaskRunner::conclude);
    Procedure.Conclusion conclusion = context.follow(job);
    context.caller().warn(conclusion.result().run().warnings());
    int code = output.write(conclusion.report().apply(context.runContext(reading)));
    return code == ExitCode.RESULT ? code(conclusion.result(), job.cancelled()) : code;
  }

  /** If no fold has an answer, the code is that of choosing from the first. */
  private static int code(ValidationResult evaluation, boolean cancelled) {
    if (!evaluation.run().complete()) {
      return cancelled ? ExitCode.INTERRUPTED : ExitCode.FAILURE;
    }
    return evaluation.performance().answered() == 0
        ? ExitCode.of(evaluation.folds().get(0).failure().orElseThrow().kind())
        : ExitCode.RESULT;
  }
}
