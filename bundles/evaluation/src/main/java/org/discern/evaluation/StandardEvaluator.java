package org.discern.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.table.Table;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.evaluation.Classification;
import org.discern.internal.evaluation.Cluster;
import org.discern.internal.evaluation.Evaluation;
import org.discern.internal.evaluation.EvaluationPlan;
import org.discern.internal.evaluation.Evaluator;
import org.discern.internal.evaluation.Execution;
import org.discern.internal.evaluation.PanelEvaluation;
import org.discern.internal.evaluation.Projection;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.panel.PanelEngine;
import org.discern.internal.transfer.Rescaling;
import org.discern.internal.transfer.TrainingReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The bundle's service. It loads little, since every command starts it. */
@Component(immediate = true)
public final class StandardEvaluator implements Evaluator {
  private final SelectionEngine engine;
  private final PanelEngine panels;
  private final JobQueue queue;
  private volatile Optional<Cluster> cluster = Optional.empty();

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
  public Projection project(
      DiscreteTable training, TrainingReference reference, Table table, Rescaling rescaling) {
    return new Projector(training).project(reference, table, rescaling);
  }

  @Override
  public Classification classify(Projection projection) {
    return new NearestSamples(projection.training()).classify(projection);
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  public void setCluster(Cluster service) {
    cluster = Optional.of(service);
  }

  public void unsetCluster(Cluster service) {
    cluster = cluster.filter(bound -> !bound.equals(service));
  }

  @Override
  public JobHandle<Evaluation> evaluate(
      Table table, EvaluationPlan.OfSets plan, Execution execution) {
    return jobs(table, execution, cluster)
        .ofSets(plan, (runner, validation) -> new Summary(validation).ofSets(runner.all()));
  }

  @Override
  public JobHandle<PanelEvaluation> evaluate(
      Table table, EvaluationPlan.OfPanels plan, Execution execution) {
    check(table, plan);
    return jobs(table, execution, cluster)
        .ofPanels(plan, (runner, validation) -> new Summary(validation).ofPanels(runner.all()));
  }

  @Override
  public JobHandle<Execution.PartOutcome> runPart(
      Table table, EvaluationPlan plan, Execution execution, Execution.Part part) {
    check(table, plan);
    return jobs(table, execution, cluster).of(plan, runner -> runner.part(part));
  }

  @Override
  public JobHandle<Map<Integer, String>> runTasks(
      Table table, EvaluationPlan plan, List<Integer> tasks) {
    return jobs(table, Execution.PLAIN, Optional.empty()).of(plan, runner -> runner.asText(tasks));
  }

  private void check(Table table, EvaluationPlan plan) {
    if (plan instanceof EvaluationPlan.OfPanels asked) {
      panels.check(table, asked.request(), asked.sizes());
    }
  }

  private EvaluationJobs jobs(Table table, Execution execution, Optional<Cluster> elsewhere) {
    return new EvaluationJobs(engine, panels, queue, table, execution, elsewhere);
  }
}
