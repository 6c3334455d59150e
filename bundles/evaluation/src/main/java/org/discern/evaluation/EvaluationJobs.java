package org.discern.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.discern.api.panel.PanelRequest;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Cluster;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.PanelFold;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.panel.PanelEngine;

/** Fills in a plan's defaults, and queues a job that does some work with its tasks. */
record EvaluationJobs(
    SelectionEngine engine,
    PanelEngine panels,
    JobQueue queue,
    Table table,
    Execution execution,
    Optional<Cluster> cluster) {
  <R> JobHandle<R> of(EvaluationPlan plan, Function<TaskRunner<?>, R> work) {
    return plan instanceof EvaluationPlan.OfPanels ofPanels
        ? ofPanels(ofPanels, (runner, validation) -> work.apply(runner))
        : ofSets((EvaluationPlan.OfSets) plan, (runner, validation) -> work.apply(runner));
  }

  <R> JobHandle<R> ofSets(
      EvaluationPlan.OfSets plan, BiFunction<TaskRunner<Fold>, CrossValidation<Fold>, R> work) {
    Resampling resampling = new Resampling(table, plan.request(), plan.protocol());
    return engine.series(
        table,
        SelectionProcedure.limited(plan.request(), table),
        series -> {
          CrossValidation<Fold> validation =
              new CrossValidation<>(
                  table,
                  resampling,
                  new SelectionProcedure(series, table),
                  new EvaluationPlan.OfSets(series.request(), plan.protocol()));
          TaskRunner.Surroundings job =
              new TaskRunner.Surroundings(
                  execution,
                  cluster,
                  series.request().threads().orElse(1),
                  series::cancelled,
                  series::announce);
          return work.apply(new TaskRunner<>(validation, job), validation);
        });
  }

  <R> JobHandle<R> ofPanels(
      EvaluationPlan.OfPanels plan,
      BiFunction<TaskRunner<PanelFold>, CrossValidation<PanelFold>, R> work) {
    PanelRequest asked = plan.request();
    List<Integer> sizes = plan.sizes().stream().distinct().sorted().toList();
    Limits limits = queue.settings().limits(asked.timeLimit(), asked.workLimit(), asked.threads());
    PanelRequest.Builder builder =
        asked.toBuilder()
            .size(Collections.max(sizes))
            .timeLimit(limits.time())
            .threads(limits.threads());
    limits.work().ifPresent(builder::workLimit);
    PanelRequest filled = builder.build();
    Resampling resampling = new Resampling(table, filled, plan.protocol());
    return queue.submit(
        new PanelEvaluationTask<>(
            table.origin().name(),
            context -> {
              CrossValidation<PanelFold> validation =
                  new CrossValidation<>(
                      table,
                      resampling,
                      new PanelProcedure(panels, table, filled, sizes, limits, context.budget()),
                      new EvaluationPlan.OfPanels(filled, sizes, plan.protocol()));
              TaskRunner.Surroundings job =
                  new TaskRunner.Surroundings(
                      execution,
                      cluster,
                      limits.threads(),
                      context.budget()::cancelled,
                      stage -> context.report(JobProgress.of(stage)));
              return work.apply(new TaskRunner<>(validation, job), validation);
            }));
  }
}
