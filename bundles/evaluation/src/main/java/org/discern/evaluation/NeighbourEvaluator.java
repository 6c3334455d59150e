package org.discern.evaluation;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.evaluation.Protocol;
import org.discern.internal.jobs.JobHandle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The bundle's service. It loads little, since every command starts it. */
@Component
public final class NeighbourEvaluator implements Evaluator {
  private final SelectionEngine engine;

  @Activate
  public NeighbourEvaluator(@Reference SelectionEngine engine) {
    this.engine = engine;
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
        CrossValidation.limited(request, table),
        series -> {
          ExecutorService pool =
              Executors.newFixedThreadPool(
                  series.request().threads().orElse(1), NeighbourEvaluator::daemon);
          try {
            return new CrossValidation(table, resampling, series, pool).run();
          } finally {
            pool.shutdownNow();
          }
        });
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "discern-fold");
    thread.setDaemon(true);
    return thread;
  }
}
