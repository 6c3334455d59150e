package org.discern.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.selection.Job;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Normalizer;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableReader;
import org.discern.engine.export.NamedProgram;
import org.discern.engine.plugins.Whiteboard;
import org.discern.engine.problem.Problem;
import org.discern.engine.problem.ProblemBuilder;
import org.discern.engine.proof.ProofText;
import org.discern.engine.report.SelectionReports;
import org.discern.engine.result.AlphaRange;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.CandidateSource;
import org.discern.engine.result.Formulation;
import org.discern.engine.result.Run;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.SelectionResult;
import org.discern.engine.result.Sweep;
import org.discern.engine.tasks.RepeatedSelection;
import org.discern.engine.tasks.SelectionJob;
import org.discern.engine.tasks.SelectionSetup;
import org.discern.engine.tasks.SelectionTask;
import org.discern.evaluation.learner.Learner;
import org.discern.internal.command.PluginEntry;
import org.discern.internal.config.Setting;
import org.discern.internal.config.Settings;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.Task;
import org.discern.internal.method.Method;
import org.discern.internal.table.CandidateFilter;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * The engine's services, and the whiteboard on which plug-ins come and go. It is immediate, since
 * its jobs must outlive whoever submitted them.
 */
@Component(
    immediate = true,
    service = {FeatureSelector.class, CandidateSource.class, Engine.class})
public final class Engine implements FeatureSelector, CandidateSource {
  private final Whiteboard whiteboard = new Whiteboard();
  private final CandidateFilter filter;
  private final Coverage coverage;

  private final JobQueue queue;
  private final String version;
  private boolean closed;

  @Activate
  public Engine(
      @Reference CandidateFilter filter,
      @Reference Coverage coverage,
      @Reference JobQueue queue,
      BundleContext context) {
    this(filter, coverage, queue, context.getBundle().getVersion().toString());
  }

  /** An engine with no container. */
  public Engine(CandidateFilter filter, Coverage coverage, JobQueue queue, String version) {
    this.filter = filter;
    this.coverage = coverage;

    this.queue = queue;
    this.version = version;
  }

  /** Ends each of its jobs with the best set, and saves those that run in the background. */
  @Deactivate
  public void close() throws InterruptedException {
    synchronized (this) {
      closed = true;
    }
    queue.stop(SelectionTask.KINDS);
    queue.stop(Set.of(Learner.jobKind(SavedResult.KIND)));
  }

  @Override
  public Job submit(Table table, SelectionRequest request) {
    return new SelectionJob(select(table, request, Optional.empty()));
  }

  public JobHandle<SelectionResult> select(
      Table table, SelectionRequest request, Optional<ProofText.Target> proof) {
    return enqueue(SelectionTask.select(setup(request), table, proof));
  }

  @Override
  public synchronized Job submitInBackground(
      Table table, SelectionRequest request, ReadOptions readOptions, Duration readTime) {
    requireOpen();
    JobQueue.Saver<SelectionResult> saver =
        (selection, out) -> {
          Duration total = readTime.plus(selection.discretizeTime()).plus(selection.solveTime());
          Map<String, String> versions =
              Map.of("discern", version, "java", Runtime.version().toString());
          SelectionReports.selection(new Run(selection, readOptions, readTime, total, versions))
              .json(out);
        };
    return new SelectionJob(
        queue.submitInBackground(
            SelectionTask.select(setup(request), table, Optional.empty()), saver));
  }

  @Override
  public List<Job> jobs() {
    return queue.jobs().stream().<Job>flatMap(job -> SelectionJob.of(job).stream()).toList();
  }

  @Override
  public Optional<Job> job(long id) {
    return queue.job(id).flatMap(SelectionJob::of);
  }

  /** Starts to look for at most so many sets of the least size. */
  public JobHandle<Alternatives> alternatives(Table table, SelectionRequest request, int count) {
    return enqueue(SelectionTask.alternatives(setup(request), table, count));
  }

  /** Starts to solve for each α of a range, whatever α the request has. */
  public JobHandle<Sweep> sweep(Table table, SelectionRequest request, AlphaRange range) {
    SelectionRequest lowest = request.toBuilder().alpha(range.from()).build();
    return enqueue(SelectionTask.sweep(setup(lowest), table, range));
  }

  /** Checks a request that is to be asked of parts of a table, within a job of that budget. */
  public Function<Budget, RepeatedSelection> series(Table table, SelectionRequest request) {
    ProblemBuilder.check(table, request);
    SelectionSetup setup = setup(request);
    return job -> new RepeatedSelection(setup, table, job);
  }

  private SelectionSetup setup(SelectionRequest request) {
    return SelectionSetup.of(whiteboard, filter, coverage, request, queue.settings());
  }

  private synchronized <R> JobHandle<R> enqueue(Task<R> task) {
    requireOpen();
    return queue.submit(task);
  }

  private void requireOpen() {
    if (closed) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "Discern is stopping. Submit the job once it is back.");
    }
  }

  /**
   * The integer program for the least k or, given a k, for the greatest β. Cancel its budget when
   * it is no longer wanted.
   */
  public Formulation formulate(Table table, SelectionRequest asked, OptionalInt k, Budget life) {
    String discretizer = whiteboard.discretizer(asked.discretizer(), queue.settings()).id();
    SelectionRequest request = asked.toBuilder().discretizer(discretizer).build();
    ProblemBuilder builder = new ProblemBuilder(table, request);
    Problem problem = builder.build(discretize(table, request), coverage, life);
    return new NamedProgram(problem, k, builder.warnings(), life);
  }

  /** What is installed now, by kind and then by rank. */
  public List<PluginEntry> plugins() {
    return whiteboard.entries(queue.settings());
  }

  /** What a job would get now. A setting with no value is left out. */
  public Map<Setting, String> settings() {
    return whiteboard.inForce(queue.settings());
  }

  /** Throws a DiscernException if the value names a plug-in that cannot work now. */
  public void check(Setting setting, String value) {
    whiteboard.require(setting, value);
  }

  @Override
  public DiscreteTable discretize(Table table, SelectionRequest request) {
    ProblemBuilder.requireClasses(table);
    Settings settings = queue.settings();
    Discretizer discretizer = whiteboard.discretizer(request.discretizer(), settings).service();
    int threads = request.threads().orElse(settings.number(Setting.THREADS));
    return filter.fit(table, discretizer, request.differences(), threads, Budget.unlimited());
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addReader(TableReader service, Map<String, ?> properties) {
    whiteboard.readers.add(service, properties);
  }

  public void removeReader(TableReader service) {
    whiteboard.readers.remove(service);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addNormalizer(Normalizer service, Map<String, ?> properties) {
    whiteboard.normalizers.add(service, properties);
  }

  public void removeNormalizer(Normalizer service) {
    whiteboard.normalizers.remove(service);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addDiscretizer(Discretizer service, Map<String, ?> properties) {
    whiteboard.discretizers.add(service, properties);
  }

  public void removeDiscretizer(Discretizer service) {
    whiteboard.discretizers.remove(service);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addLp(LpBackend service, Map<String, ?> properties) {
    whiteboard.lps.add(service, properties);
  }

  public void removeLp(LpBackend service) {
    whiteboard.lps.remove(service);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addMip(MipBackend service, Map<String, ?> properties) {
    whiteboard.mips.add(service, properties);
  }

  public void removeMip(MipBackend service) {
    whiteboard.mips.remove(service);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addHeuristic(Heuristic service, Map<String, ?> properties) {
    whiteboard.heuristics.add(service, properties);
  }

  public void removeHeuristic(Heuristic service) {
    whiteboard.heuristics.remove(service);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addMethod(Method service, Map<String, ?> properties) {
    whiteboard.methods.add(service, properties);
  }

  public void removeMethod(Method service) {
    whiteboard.methods.remove(service);
  }
}
