package org.discern.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.MipBackend;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.discern.api.selection.Selection;
import org.discern.api.selection.SelectionRequest;
import org.discern.api.selection.Service;
import org.discern.internal.config.Setting;
import org.discern.internal.method.Method;

/**
 * The plug-ins that one job may use at this moment. When one goes away or is set aside, the next
 * best takes its place, unless the request named it. If none can, the job waits for one to come
 * back, and then gives up. Thread-safe.
 */
final class Toolbox {
  /** Enough for a bundle to be updated. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final long POLL_MILLIS = 20;

  final Conduct conduct = new Conduct();

  private final Whiteboard whiteboard;
  private final SelectionRequest asked;
  private final SelectionRequest request;
  private final String method;
  private final boolean phased;

  /** For each kind of which none is there, the wait that is left. */
  private final Map<String, Budget> absences = new ConcurrentHashMap<>();

  private volatile Budget job;
  private volatile Optional<String> lost = Optional.empty();

  /**
   * Fills in the request's defaults, and refuses one that names a plug-in that is not there.
   *
   * @param life a part of the job's life, which is cancelled if the job gives up
   */
  Toolbox(Whiteboard whiteboard, Settings settings, SelectionRequest asked, Budget life) {
    this.whiteboard = whiteboard;
    this.asked = asked;
    job = life;
    method = asked.method().orElseGet(() -> whiteboard.defaultMethod(settings));
    whiteboard.require(Setting.METHOD, method);
    phased = whiteboard.methods.usable(Optional.of(method)).findAny().isPresent();
    if (asked.method().isEmpty()) {
      noteStandIn(settings, Setting.METHOD, method);
    }
    request =
        settings.limited(asked).toBuilder()
            .discretizer(whiteboard.discretizer(asked.discretizer(), settings).id())
            .method(method)
            .lp(backend(whiteboard.lps, asked.lp(), settings, Setting.LP))
            .mip(backend(whiteboard.mips, asked.mip(), settings, Setting.MIP))
            .build();
  }

  /** For one thread, with the choices of another job, even if a plug-in is away just now. */
  Toolbox(Toolbox model, Budget life) {
    whiteboard = model.whiteboard;
    asked = model.asked;
    job = life;
    method = model.method;
    phased = model.phased;
    request = model.request.toBuilder().threads(1).build();
    model.conduct.warnings().forEach(conduct::warn);
  }

  private String backend(
      Shelf<?> shelf, Optional<String> named, Settings settings, Setting setting) {
    String id =
        shelf.choose(named.or(() -> Whiteboard.defaultOf(shelf, settings.get(setting)))).id();
    if (named.isEmpty()) {
      noteStandIn(settings, setting, id);
    }
    return id;
  }

  private void noteStandIn(Settings settings, Setting setting, String id) {
    settings
        .get(setting)
        .filter(configured -> !configured.equals(id))
        .ifPresent(
            configured ->
                conduct.warn(
                    "The configured "
                        + setting.key()
                        + " "
                        + configured
                        + " is not there, so "
                        + id
                        + " took its place."));
  }

  /** The request with its defaults filled in. */
  SelectionRequest request() {
    return request;
  }

  /** Solving begins, on a part of the job's life. */
  void solveOn(Budget budget) {
    job = budget;
  }

  boolean jobIsOver() {
    return job.expired();
  }

  /** Why the job gave up, if it did. */
  Optional<String> lost() {
    return lost;
  }

  /** The ending of a job whose budget was cancelled. */
  Selection.Ending cancellation() {
    return lost.isPresent() ? Selection.Ending.GAVE_UP : Selection.Ending.CANCELLED;
  }

  Optional<Installed<Discretizer>> discretizer() {
    return named(whiteboard.discretizers, request.discretizer(), job);
  }

  /** Empty if the budget ended first, or all were set aside. The searches can do without an LP. */
  Optional<Installed<LpBackend>> lp(Budget budget) {
    return backend(whiteboard.lps, asked.lp(), request.lp(), budget);
  }

  /** Empty if the budget ended first, or the job has given up. */
  Optional<Installed<MipBackend>> mip(Budget budget) {
    Optional<Installed<MipBackend>> backend =
        backend(whiteboard.mips, asked.mip(), request.mip(), budget);
    if (backend.isEmpty() && !budget.expired()) {
      giveUp("no mip plug-in that the job may use is left");
    }
    return backend;
  }

  /** Whether the job's method takes each phase whole. */
  boolean phased() {
    return phased;
  }

  Optional<Installed<Method>> method(Budget budget) {
    return named(whiteboard.methods, Optional.of(method), budget);
  }

  /**
   * The heuristics of the job's method, best ranked first. A phased method borrows those of auto.
   * Empty if the budget ended first, or all were set aside.
   */
  List<Entrant> heuristics(Budget budget) {
    asked.lp().ifPresent(id -> lp(budget));
    asked.mip().ifPresent(id -> mip(budget));
    if (!phased && !method.equals(Whiteboard.AUTO)) {
      return entrants(named(whiteboard.heuristics, Optional.of(method), budget).stream()).toList();
    }
    return await(
        whiteboard.heuristics,
        Optional.empty(),
        budget,
        () ->
            entrants(trusted(whiteboard.heuristics.usable(Optional.empty())))
                .filter(entrant -> entrant.share() > 0)
                .toList());
  }

  /** Notes that a plug-in takes part in solving. */
  void use(Installed<?> plugin) {
    conduct.uses(plugin);
  }

  /** Takes what came of a call. Unless the plug-in merely went away, it is set aside. */
  void blame(Installed<?> plugin, RuntimeException failure) {
    if (!(failure instanceof Departure)) {
      conduct.setAside(
          plugin.name(),
          failure instanceof Misconduct misconduct ? misconduct : Misconduct.failure(failure));
    }
  }

  private Stream<Entrant> entrants(Stream<Installed<Heuristic>> heuristics) {
    return heuristics.flatMap(
        plugin -> {
          try {
            return Stream.of(Entrant.of(plugin));
          } catch (Misconduct e) {
            blame(plugin, e);
            return Stream.empty();
          }
        });
  }

  private <T extends Plugin> Optional<Installed<T>> backend(
      Shelf<T> shelf, Optional<String> named, Optional<String> preferred, Budget budget) {
    return named.isPresent()
        ? named(shelf, named, budget)
        : await(shelf, named, budget, () -> trusted(shelf.preferring(preferred)).toList()).stream()
            .findFirst();
  }

  private <T extends Plugin> Optional<Installed<T>> named(
      Shelf<T> shelf, Optional<String> id, Budget budget) {
    return await(shelf, id, budget, () -> trusted(shelf.usable(id)).toList()).stream().findFirst();
  }

  private <T extends Plugin> Stream<Installed<T>> trusted(Stream<Installed<T>> plugins) {
    return plugins.filter(entry -> !conduct.barred(entry.name()));
  }

  /** Waits while there is none, unless that is because they were set aside. */
  private <E> List<E> await(
      Shelf<?> shelf, Optional<String> id, Budget budget, Supplier<List<E>> available) {
    List<E> found = available.get();
    while (found.isEmpty() && !budget.expired() && !wereSetAside(shelf, id)) {
      if (absences
          .computeIfAbsent(shelf.kind(), kind -> Budget.of(PATIENCE, Budget.UNLIMITED))
          .expired()) {
        giveUp(
            id.map(
                        name ->
                            "the "
                                + shelf.kind()
                                + " plug-in "
                                + name
                                + " went away and was not back")
                    .orElse("every " + shelf.kind() + " plug-in went away and none was back")
                + " within "
                + PATIENCE.toSeconds()
                + " s");
        return found;
      }
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        throw Diagnosis.interrupted(e);
      }
      found = available.get();
    }
    if (!found.isEmpty()) {
      absences.remove(shelf.kind());
    }
    return found;
  }

  private boolean wereSetAside(Shelf<?> shelf, Optional<String> id) {
    List<Service> there =
        shelf.all().stream()
            .map(Installed::name)
            .filter(name -> id.map(name.id()::equals).orElse(true))
            .toList();
    return !there.isEmpty() && there.stream().allMatch(conduct::barred);
  }

  private synchronized void giveUp(String reason) {
    if (!job.expired()) {
      lost = Optional.of(reason);
      conduct.warn("The job ended early, because " + reason + ".");
      job.cancel();
    }
  }
}
