package org.discern.evaluation.commands;

import java.util.Optional;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.table.Table;
import org.discern.evaluation.folds.CrossValidation;
import org.discern.evaluation.folds.Procedure;
import org.discern.evaluation.folds.Resampling;
import org.discern.evaluation.folds.TaskRunner;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.result.EvaluationOptions;
import org.discern.evaluation.result.Execution;
import org.discern.internal.evaluation.Cluster;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.Task;
import org.discern.internal.option.OptionValues;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.option.RequestOptions;

/** Queues the jobs that do some work with the tasks of a plan. */
public record EvaluationJobs(JobQueue queue, Execution execution, Optional<Cluster> cluster) {
  private record Job<R>(String kind, String name, Function<JobContext, R> work) implements Task<R> {
    @Override
    public R run(JobContext context) {
      return work.apply(context);
    }
  }

  /**
   * Throws a DiscernException if the samples cannot be split as asked, the plan does not fit the
   * table, or the queue is full.
   */
  public <R> JobHandle<R> submit(
      Learner learner, Table table, EvaluationPlan plan, Function<TaskRunner<?>, R> work) {
    OptionValues values = plan.values();
    Function<Budget, Procedure<?>> prepared = learner.prepare(table, plan);
    Resampling resampling =
        new Resampling(
            table,
            values.get(RequestOptions.SEED),
            values.find(ReadingOptions.BATCH),
            EvaluationOptions.protocol(values));
    return queue.submit(
        new Job<>(
            Learner.jobKind(plan.kind()),
            table.origin().name(),
            context -> {
              Procedure<?> procedure = prepared.apply(context.budget());
              TaskRunner.Surroundings job =
                  new TaskRunner.Surroundings(
                      execution,
                      cluster,
                      procedure.plan().values().get(RequestOptions.THREADS),
                      context.budget()::cancelled,
                      stage -> context.report(JobProgress.of(stage)));
              return work.apply(
                  new TaskRunner<>(new CrossValidation<>(table, resampling, procedure), job));
            }));
  }
}
