package org.discern.engine.plugins;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.selection.Service;
import org.discern.internal.method.Method;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;
import org.discern.supervision.PluginRegistry;
import org.discern.supervision.Quarantine;
import org.discern.supervision.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * The plug-ins that one job may use at this moment. When one goes away or is set aside, the next
 * best takes its place, unless the request named it. If none can, the job waits for one to come
 * back, and then gives up. Thread-safe.
 */
public final class ActivePlugins {
  /** Enough for a bundle to be updated. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 20;

  private final Quarantine quarantine = new Quarantine();

  private final Whiteboard whiteboard;
  private final PluginChoice choice;

  /** For each kind of which none is there, the wait that is left. */
  private final Map<String, Budget> absences = new ConcurrentHashMap<>();

  private volatile Budget job;
  private volatile Optional<String> lost = Optional.empty();

  /**
   * The plug-ins of a job that begins.
   *
   * @param life a part of the job's life, which is cancelled if the job gives up
   */
  public ActivePlugins(Whiteboard whiteboard, PluginChoice choice, Budget life) {
    this.whiteboard = whiteboard;
    this.choice = choice;
    job = life;
    choice.warnings().forEach(quarantine::warn);
  }

  /** The threads on which this job's plug-ins run. */
  public WorkerPool workers(int threads) {
    return new WorkerPool(threads, quarantine, this::jobIsOver);
  }

  /** Solving begins, on a part of the job's life. */
  public void solveOn(Budget budget) {
    job = budget;
  }

  boolean jobIsOver() {
    return job.expired();
  }

  /** Why the job gave up, if it did. */
  public Optional<String> lost() {
    return lost;
  }

  /** Notes the reader of the job's table, if it is still there. */
  public void usedReader(String id) {
    whiteboard
        .readers
        .usable(Optional.of(id))
        .findFirst()
        .ifPresent(reader -> quarantine.used(reader.name()));
  }

  /** The job's discretizer, which is noted as used. It is free to go once its work is done. */
  public Optional<InstalledPlugin<Discretizer>> discretizer() {
    var discretizer = named(whiteboard.discretizers, choice.discretizer(), job);
    discretizer.ifPresent(plugin -> quarantine.used(plugin.name()));
    return discretizer;
  }

  /** Empty if the budget ended first, or all were set aside. The searches can do without an LP. */
  public Optional<InstalledPlugin<LpBackend>> lp(Budget budget) {
    return backend(whiteboard.lps, choice.lp(), budget);
  }

  /** Empty if the budget ended first, or the job has given up. */
  public Optional<InstalledPlugin<MipBackend>> mip(Budget budget) {
    Optional<InstalledPlugin<MipBackend>> backend = backend(whiteboard.mips, choice.mip(), budget);
    if (backend.isEmpty() && !budget.expired()) {
      giveUp("no mip plug-in that the job may use is left");
    }
    return backend;
  }

  /** The MIP backend of this id, if it can be used now. */
  public Optional<InstalledPlugin<MipBackend>> presentMip(@Nullable String id) {
    return id == null
        ? Optional.empty()
        : trusted(whiteboard.mips.usable(Optional.of(id))).findFirst();
  }

  /** Whether the job's method takes each phase whole. */
  public boolean phased() {
    return choice.phased();
  }

  public Optional<InstalledPlugin<Method>> method(Budget budget) {
    return named(whiteboard.methods, choice.method(), budget);
  }

  /**
   * The heuristics of the job's method, best ranked first. A phased method borrows those of auto.
   * Empty if the budget ended first, or all were set aside.
   */
  public List<ScheduledHeuristic> heuristics(Budget budget) {
    // A named backend that has gone is waited for, even if no heuristic would call it.
    if (choice.lp().named()) {
      lp(budget);
    }
    if (choice.mip().named()) {
      mip(budget);
    }
    if (!choice.phased() && !choice.method().equals(Whiteboard.AUTO)) {
      return scheduled(named(whiteboard.heuristics, choice.method(), budget).stream()).toList();
    }
    return await(
        whiteboard.heuristics,
        Optional.empty(),
        budget,
        () ->
            scheduled(trusted(whiteboard.heuristics.usable(Optional.empty())))
                .filter(scheduled -> scheduled.share() > 0)
                .toList());
  }

  /** Notes that a plug-in takes part in solving. */
  public void use(InstalledPlugin<?> plugin) {
    quarantine.uses(plugin);
  }

  /** Takes what came of a call. Unless the plug-in merely went away, it is set aside. */
  public void blame(InstalledPlugin<?> plugin, RuntimeException failure) {
    if (!(failure instanceof PluginGone)) {
      quarantine.setAside(
          plugin.name(),
          failure instanceof PluginFault fault ? fault : PluginFault.failure(failure));
    }
  }

  public void setAside(Service plugin, PluginFault fault) {
    quarantine.setAside(plugin, fault);
  }

  public boolean isSetAside(Service plugin) {
    return quarantine.isSetAside(plugin);
  }

  /** The plug-ins that made a false claim, so that none of their proofs counts. */
  public Set<Service> unsound() {
    return quarantine.unsound();
  }

  /** Adds to the job's warnings, which are kept in the order in which they arose. */
  public void warn(String sentence) {
    quarantine.warn(sentence);
  }

  public List<String> warnings() {
    return quarantine.warnings();
  }

  /** Those that have taken part. */
  public List<Service> services() {
    return quarantine.services();
  }

  private Stream<ScheduledHeuristic> scheduled(Stream<InstalledPlugin<Heuristic>> heuristics) {
    return heuristics.flatMap(
        plugin -> {
          try {
            return Stream.of(ScheduledHeuristic.of(plugin));
          } catch (PluginFault e) {
            blame(plugin, e);
            return Stream.empty();
          }
        });
  }

  private <T extends Plugin> Optional<InstalledPlugin<T>> backend(
      PluginRegistry<T> registry, PluginChoice.Backend wanted, Budget budget) {
    return wanted.named()
        ? named(registry, wanted.id(), budget)
        : await(
                registry,
                Optional.empty(),
                budget,
                () -> trusted(registry.preferring(Optional.of(wanted.id()))).toList())
            .stream()
            .findFirst();
  }

  private <T extends Plugin> Optional<InstalledPlugin<T>> named(
      PluginRegistry<T> registry, String name, Budget budget) {
    Optional<String> id = Optional.of(name);
    return await(registry, id, budget, () -> trusted(registry.usable(id)).toList()).stream()
        .findFirst();
  }

  private <T extends Plugin> Stream<InstalledPlugin<T>> trusted(
      Stream<InstalledPlugin<T>> plugins) {
    return plugins.filter(entry -> !quarantine.isSetAside(entry.name()));
  }

  /** Waits while there is none, unless that is because they were set aside. */
  private <E> List<E> await(
      PluginRegistry<?> registry, Optional<String> id, Budget budget, Supplier<List<E>> available) {
    List<E> found = available.get();
    while (found.isEmpty() && !budget.expired() && !wereSetAside(registry, id)) {
      if (absences
          .computeIfAbsent(registry.kind(), kind -> Budget.of(PATIENCE, Budget.UNLIMITED))
          .expired()) {
        giveUp(
            id.map(
                        name ->
                            "the "
                                + registry.kind()
                                + " plug-in "
                                + name
                                + " went away and was not back")
                    .orElse("every " + registry.kind() + " plug-in went away and none was back")
                + " within "
                + PATIENCE.toSeconds()
                + " s");
        return found;
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        throw WorkerPool.interrupted(e);
      }
      found = available.get();
    }
    if (!found.isEmpty()) {
      absences.remove(registry.kind());
    }
    return found;
  }

  private boolean wereSetAside(PluginRegistry<?> registry, Optional<String> id) {
    List<Service> there =
        registry.all().stream()
            .map(InstalledPlugin::name)
            .filter(name -> id.map(name.id()::equals).orElse(true))
            .toList();
    return !there.isEmpty() && there.stream().allMatch(quarantine::isSetAside);
  }

  private synchronized void giveUp(String reason) {
    if (!job.expired()) {
      lost = Optional.of(reason);
      quarantine.warn("The job ended early, because " + reason + ".");
      job.cancel();
    }
  }
}
