package org.discern.engine;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.discern.api.Budget;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.DiscreteTable;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.selection.FeatureSelector;
import org.discern.api.selection.Job;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.table.Table;
import org.discern.api.table.TableReader;
import org.discern.internal.coverage.Coverage;
import org.discern.internal.engine.Formulation;
import org.discern.internal.engine.PluginEntry;
import org.discern.internal.engine.Survey;
import org.discern.internal.engine.Workbench;
import org.discern.internal.method.Method;
import org.discern.internal.table.CandidateFilter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The engine's services, and the whiteboard on which plug-ins come and go. */
@Component
public final class Engine implements FeatureSelector, Workbench {
  private final Whiteboard whiteboard = new Whiteboard();
  private final CandidateFilter filter;
  private final Coverage coverage;
  private final Set<Job> running = ConcurrentHashMap.newKeySet();

  @Activate
  public Engine(@Reference CandidateFilter filter, @Reference Coverage coverage) {
    this.filter = filter;
    this.coverage = coverage;
  }

  @Deactivate
  public void close() {
    running.forEach(Job::cancel);
  }

  @Override
  public Job submit(Table table, SelectionRequest request) {
    return start(SelectionJob.Plan.SELECT, table, request);
  }

  @Override
  public Survey survey(Table table, SelectionRequest request, int count) {
    return CensusJob.start(count, plan -> start(plan, table, request));
  }

  @Override
  public Formulation formulate(Table table, SelectionRequest asked, OptionalInt k, Budget life) {
    SelectionRequest request =
        asked.toBuilder()
            .discretizer(whiteboard.discretizers.choose(asked.discretizer()).id())
            .build();
    DiscreteTable candidates = discretize(table, request);
    return new NamedProgram(
        Problem.pose(table, candidates, request, coverage, life), candidates, k, life);
  }

  private Job start(SelectionJob.Plan plan, Table table, SelectionRequest request) {
    SelectionJob job = new SelectionJob(plan, table, request, whiteboard, filter, coverage);
    running.add(job);
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } finally {
                running.remove(job);
              }
            },
            "discern-job");
    thread.setDaemon(true);
    thread.start();
    return job;
  }

  @Override
  public List<PluginEntry> plugins() {
    return whiteboard.entries();
  }

  @Override
  public DiscreteTable discretize(Table table, SelectionRequest request) {
    Diagnosis.requireClasses(table);
    Discretizer discretizer = whiteboard.discretizers.choose(request.discretizer()).service();
    return filter.fit(
        table,
        discretizer,
        request.differences(),
        Limits.of(request).threads(),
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
