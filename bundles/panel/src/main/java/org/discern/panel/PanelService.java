package org.discern.panel;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.Budget;
import org.discern.api.panel.Panel;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.panel.PanelJob;
import org.discern.api.panel.PanelRequest;
import org.discern.api.panel.PanelSelector;
import org.discern.api.panel.Predictions;
import org.discern.api.table.Feature;
import org.discern.api.table.Table;
import org.discern.evaluation.learner.Learner;
import org.discern.evaluation.outcome.OutcomeColumns;
import org.discern.evaluation.result.Protocol;
import org.discern.evaluation.transfer.Rescaling;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Limits;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.Workers;
import org.discern.internal.report.RunContext;
import org.discern.panel.classify.Predictor;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.RegressionEvaluation;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.result.SavedRegression;
import org.discern.panel.result.Threshold;
import org.discern.panel.search.Heuristics;
import org.discern.supervision.PluginRegistry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The bundle's service. It loads little, since every command starts it. */
@Component(
    immediate = true,
    service = {PanelSelector.class, PanelService.class})
public final class PanelService implements PanelSelector {
  /** The configured time limit is for so many stored values, since the first search must end. */
  private static final long VALUES_PER_LIMIT = 10_000_000;

  private final JobQueue queue;
  private final PluginRegistry<PanelHeuristic> installed =
      new PluginRegistry<>("panel-heuristic", "panel-heuristic");

  @Activate
  public PanelService(@Reference JobQueue queue) {
    this.queue = queue;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addHeuristic(PanelHeuristic service, Map<String, ?> properties) {
    installed.add(service, properties);
  }

  public void removeHeuristic(PanelHeuristic service) {
    installed.remove(service);
  }

  public List<PluginEntry> plugins() {
    return installed.entries(Optional.empty());
  }

  /** For one job. */
  public Heuristics heuristics() {
    return new Heuristics(installed);
  }

  @Deactivate
  public void stop() throws InterruptedException {
    queue.stop(Set.of(SavedPanel.KIND, Learner.jobKind(SavedPanel.KIND)));
  }

  @Override
  public PanelJob submit(Table table, PanelRequest request) {
    return new Submitted(start(table, request));
  }

  @Override
  public Predictions classify(Panel panel, Table table, boolean rescale) {
    return new Predictor((PanelResult) panel, table)
        .predict(rescale ? Rescaling.ALWAYS : Rescaling.CHECKED);
  }

  public JobHandle<PanelResult> start(Table table, PanelRequest request) {
    return queue.submit(task(table, request));
  }

  public JobHandle<PanelResult> startInBackground(
      Table table, PanelRequest request, JobQueue.Saver<PanelResult> saver) {
    return queue.submitInBackground(task(table, request), saver);
  }

  /**
   * For a number or survival. With a saver, the job runs in the background, and its outcome is
   * checked at once.
   */
  public JobHandle<SavedRegression> start(
      Table table,
      PanelRequest request,
      OutcomeColumns columns,
      RunContext context,
      Optional<String> costsFile,
      Optional<JobQueue.Saver<SavedRegression>> saver) {
    Cohort.refuseOptionsForClasses(request);
    RegressionTask task = new RegressionTask(task(table, request), columns, context, costsFile);
    saver.ifPresent(any -> task.cohort(task.common().limits().budget(Budget.unlimited())));
    return saver
        .map(own -> queue.submitInBackground(task, own))
        .orElseGet(() -> queue.submit(task));
  }

  /** Cross-validates such panels at the sizes, or with none at those that a panel would try. */
  public JobHandle<RegressionEvaluation> evaluate(
      Table table,
      PanelRequest request,
      OutcomeColumns columns,
      RunContext context,
      List<Integer> sizes,
      Protocol protocol) {
    Cohort.refuseOptionsForClasses(request);
    return queue.submit(
        new RegressionEvaluationTask(
            new RegressionTask(task(table, request), columns, context, Optional.empty()),
            sizes,
            protocol));
  }

  PanelTask task(Table table, PanelRequest request) {
    Threshold.check(request, table.samples().classNames());
    Limits configured =
        queue.settings().limits(Optional.empty(), request.workLimit(), request.threads());
    long values = table.features().stream().mapToLong(Feature::stored).sum();
    Limits limits =
        new Limits(
            request
                .timeLimit()
                .orElse(configured.time().multipliedBy(1 + values / VALUES_PER_LIMIT)),
            configured.work(),
            configured.threads());
    PanelRequest.Builder filled =
        request.toBuilder().timeLimit(limits.time()).threads(limits.threads());
    limits.work().ifPresent(filled::workLimit);
    return new PanelTask(table, filled.build(), limits, heuristics());
  }

  /**
   * Throws a DiscernException, as a job would, if the request does not fit the table at one of the
   * sizes.
   */
  public void check(Table table, PanelRequest request, List<Integer> sizes) {
    Limits limits = task(table, request).limits();
    try (Workers workers = new Workers(limits.threads())) {
      Demands demands =
          new Demands(
              new AllowedFeatures(table, request, limits.budget(Budget.unlimited()))
                  .candidates(table.samples(), workers));
      sizes.forEach(size -> demands.exact(size == 0 ? demands.leastSize() : size));
    }
  }

  /** Those of a request, with the configured ones where it has none. */
  public Limits limits(PanelRequest request) {
    return queue.settings().limits(request.timeLimit(), request.workLimit(), request.threads());
  }

  private record Submitted(JobHandle<PanelResult> job) implements PanelJob {
    @Override
    public String progress() {
      return job.progress().text();
    }

    @Override
    public void cancel() {
      job.cancel();
    }

    @Override
    public boolean await(Duration timeout) throws InterruptedException {
      return job.await(timeout);
    }

    @Override
    public Panel result() throws InterruptedException {
      return job.result();
    }
  }
}
