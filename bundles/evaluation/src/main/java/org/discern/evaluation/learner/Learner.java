package org.discern.evaluation.learner;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.table.Table;
import org.discern.commands.command.CommandContext;
import org.discern.commands.command.ResultKind;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.option.Option;
import org.discern.internal.option.OptionValues;
import org.discern.internal.report.Report;
import org.discern.internal.report.Saved;
import org.osgi.annotation.versioning.ConsumerType;

/** A kind of result that can predict, and so can be applied and cross-validated. Thread-safe. */
@ConsumerType
public interface Learner extends ResultKind {
  /** Classifies the samples of a new table. */
  Report.Illustrated apply(
      Saved saved, NewSamples samples, Rescaling rescaling, OptionalDouble prevalence)
      throws InterruptedException;

  /** How the CSV of its predictions begins, as an {@link OutputKind} has it. */
  String predictionsCsv();

  /** Likewise for its cross-validations. */
  String validationCsv();

  /** The options of {@code evaluate} that are for this kind alone. */
  List<Option<?>> options();

  /**
   * The one among them that asks for this kind. Empty if it is taken when no other is asked for.
   */
  Optional<Option<?>> askedForBy();

  /** The plan for options as they were typed. */
  EvaluationPlan plan(OptionValues given, Table table, CommandContext context)
      throws InterruptedException;

  /**
   * Checks a plan and fills in its defaults, for a job that is about to be queued.
   *
   * @return what makes the procedure on the job's thread, given the job's budget
   */
  Function<Budget, Procedure<?>> prepare(Table table, EvaluationPlan plan);

  /** The kind of the jobs that cross-validate it. */
  static String jobKind(String kind) {
    return "evaluate-" + kind;
  }
}
