package org.discern.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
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
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.discern.api.table.TableReader;
import org.discern.internal.config.Setting;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.engine.AlphaRange;
import org.discern.internal.engine.Formulation;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.RepeatedSelection;
import org.discern.internal.engine.SelectionEngine;
import org.discern.internal.engine.Survey;
import org.discern.internal.engine.Sweep;
import org.discern.internal.engine.Undertaking;
import org.discern.internal.method.Method;
import org.discern.internal.report.Reports;
import org.discern.internal.result.Conditions;
import org.discern.internal.table.CandidateFilter;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;

/**
 * The engine's services, and the whiteboard on which plug-ins come and go. It is immediate, since
 * its jobs must outlive whoever submitted them.
 */
@Component(immediate = true, configurationPid = Setting.PID)
@Designate(ocd = Configuration.class)
public final class Engine implements FeatureSelector, SelectionEngine {
  private final Whiteboard whiteboard = new Whiteboard();
  private final CandidateFilter filter;
  private final Coverage coverage;
  private final JobFolder usualFolder;
  private final JobQueue queue;
  private volatile Settings settings = Settings.NONE;

  @Activate
  public Engine(
      @Reference CandidateFilter filter,
      @Reference Coverage coverage,
      @Reference Reports reports,
      BundleContext context,
      Map<String, ?> configuration) {
    this(
        filter, coverage, reports, jobFolder(context), context.getBundle().getVersion().toString());
    configure(configuration);
  }

  /** An engine with no container and no configuration. */
  public Engine(
      CandidateFilter filter, Coverage coverage, Reports reports, Path jobFolder, String version) {
    this.filter = filter;
    this.coverage = coverage;
    usualFolder = new JobFolder(jobFolder, reports, version);
    queue = new JobQueue(usualFolder);
    queue.configure(settings, usualFolder);
  }

  /** Karaf's data folder outlives this bundle, which the bundle's own does not. */
  private static Path jobFolder(BundleContext context) {
    String data = context.getProperty("karaf.data");
    return data == null ? context.getDataFile("jobs").toPath() : Path.of(data, "discern", "jobs");
  }

  /** Takes a new configuration, for the jobs that are submitted from now on. */
  @Modified
  public synchronized void configure(Map<String, ?> configuration) {
    Settings changed = settings.changedTo(configuration);
    for (String complaint : changed.complaints()) {
      System.getLogger(Setting.PID).log(System.Logger.Level.WARNING, complaint);
    }
    queue.configure(changed, folder(changed));
    settings = changed;
  }

  private JobFolder folder(Settings of) {
    return of.get(Setting.JOB_FOLDER).map(Path::of).map(usualFolder::at).orElse(usualFolder);
  }

  /** Ends every job with its best set, and saves those that run in the background. */
  @Deactivate
  public void close() throws InterruptedException {
    queue.close();
  }

  @Override
  public Job submit(Table table, SelectionRequest request) {
    return queue.submit(prepare(SelectionJob.Plan.SELECT, table, request), Optional.empty());
  }

  @Override
  public Job submitInBackground(
      Table table, SelectionRequest request, ReadOptions readOptions, Duration readTime) {
    return queue.submit(
        prepare(SelectionJob.Plan.SELECT, table, request),
        Optional.of(new JobFolder.Reading(readOptions, readTime)));
  }

  @Override
  public List<Job> jobs() {
    return queue.jobs();
  }

  @Override
  public Optional<Job> job(long id) {
    return queue.job(id);
  }

  @Override
  public Survey survey(Table table, SelectionRequest request, int count) {
    return CensusJob.start(
        count, plan -> queue.submit(prepare(plan, table, request), Optional.empty()));
  }

  @Override
  public Undertaking<Sweep> sweep(Table table, SelectionRequest request, AlphaRange range) {
    SelectionRequest lowest = request.toBuilder().alpha(range.from()).build();
    return AscentJob.start(
        range, plan -> queue.submit(prepare(plan, table, lowest), Optional.empty()));
  }

  @Override
  public <R> Undertaking<R> series(
      Table table, SelectionRequest request, Function<RepeatedSelection, R> work) {
    Diagnosis.requireClasses(table);
    Batches.vet(table, request);
    var series = new SeriesJob<>(prepare(SelectionJob.Plan.SELECT, table, request), work);
    return series.under(queue.submit(series, Optional.empty()));
  }

  private SelectionJob prepare(SelectionJob.Plan plan, Table table, SelectionRequest request) {
    return new SelectionJob(plan, table, request, settings, whiteboard, filter, coverage);
  }

  @Override
  public Formulation formulate(Table table, SelectionRequest asked, OptionalInt k, Budget life) {
    SelectionRequest request =
        asked.toBuilder()
            .discretizer(whiteboard.discretizer(asked.discretizer(), settings).id())
            .build();
    DiscreteTable candidates = discretize(table, request);
    return new NamedProgram(
        Problem.pose(table, candidates, request, coverage, life),
        candidates,
        Conditions.of(request, candidates.features().size()),
        k,
        Batches.vet(table, request),
        life);
  }

  @Override
  public List<PluginEntry> plugins() {
    return whiteboard.entries(settings);
  }

  @Override
  public Map<Setting, String> settings() {
    Settings now = settings;
    Map<Setting, String> inForce = new TreeMap<>(now.numbers());
    now.get(Setting.DISCRETIZER)
        .or(() -> Whiteboard.defaultOf(whiteboard.discretizers, Optional.empty()))
        .ifPresent(id -> inForce.put(Setting.DISCRETIZER, id));
    inForce.put(Setting.METHOD, whiteboard.defaultMethod(now));
    Whiteboard.defaultOf(whiteboard.lps, now.get(Setting.LP))
        .ifPresent(id -> inForce.put(Setting.LP, id));
    Whiteboard.defaultOf(whiteboard.mips, now.get(Setting.MIP))
        .ifPresent(id -> inForce.put(Setting.MIP, id));
    inForce.put(Setting.JOB_FOLDER, folder(now).path().toString());
    return inForce;
  }

  @Override
  public void check(Setting setting, String value) {
    Optional<String> fault = Settings.fault(setting, value);
    if (fault.isPresent()) {
      throw DiscernException.input(fault.get() + ".");
    }
    whiteboard.require(setting, value);
  }

  @Override
  public DiscreteTable discretize(Table table, SelectionRequest request) {
    Diagnosis.requireClasses(table);
    Discretizer discretizer = whiteboard.discretizer(request.discretizer(), settings).service();
    return filter.fit(
        table,
        discretizer,
        request.differences(),
        Limits.of(settings.limited(request)).threads(),
        Budget.unlimited());
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addReader(TableReader service, Map<String, ?> properties) {
    whiteboard.readers.add(service, properties);
  }

  public void removeReader(TableReader service) {
    whiteboard.readers.remove(service);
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
