package org.discern.evaluation;

import java.util.List;
import java.util.Set;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.panel.PanelRequest;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.config.Limits;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.evaluation.Fold;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.panel.PanelEngine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The bundle's service. It loads little, since every command starts it. */
@Component(immediate = true)
public final class StandardEvaluator implements Evaluator {
  private final SelectionEngine engine;
  private final PanelEngine panels;
  private final JobQueue queue;

  @Activate
  public StandardEvaluator(
      @Reference SelectionEngine engine, @Reference PanelEngine panels, @Reference JobQueue queue) {
    this.engine = engine;
    this.panels = panels;
    this.queue = queue;
  }

  /** The queue outlives this bundle. The evaluations of sets are the engine's jobs. */
  @Deactivate
  public void close() throws InterruptedException {
    queue.stop(Set.of(PanelEvaluationTask.KIND));
  }

  @Override
  public Projection project(DiscreteTable training, Table table) {
    return new Projector(training, table).project();
  }

  @Override
  public Classification classify(Projection projection) {
    return new NearestSamples(projection.training()).classify(projection);
  }

  @Override
  public JobHandle<Evaluation> evaluate(Table table, SelectionRequest request, Protocol protocol) {
    Resampling resampling = new Resampling(table, request, protocol);
    return engine.series(
        table,
        SelectionProcedure.limited(request, table),
        series -> {
          CrossValidation<Fold> validation =
              new CrossValidation<>(
                  table,
                  resampling,
                  new SelectionProcedure(series),
                  series::cancelled,
                  series::announce);
          Outcomes<Fold> outcomes = validation.run(series.request().threads().orElse(1));
          return new Summary(table, resampling).ofSets(series.request(), outcomes);
        });
  }

  @Override
  public JobHandle<PanelEvaluation> evaluate(
      Table table, PanelRequest request, List<Integer> sizes, Protocol protocol) {
    List<Integer> ascending = sizes.stream().distinct().sorted().toList();
    ascending.forEach(size -> panels.check(table, request.toBuilder().size(size).build()));
    Resampling resampling = new Resampling(table, request, protocol);
    Limits limits =
        queue.settings().limits(request.timeLimit(), request.workLimit(), request.threads());
    return queue.submit(
        new PanelEvaluationTask(panels, table, request, ascending, resampling, limits));
  }
}
