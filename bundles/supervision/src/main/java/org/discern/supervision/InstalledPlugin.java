package org.discern.supervision;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.selection.Service;

/**
 * A plug-in from its coming to its going. All calls into it pass through here, so that they can be
 * cancelled when it goes, and so that nothing it throws ends a job. Thread-safe.
 */
public final class InstalledPlugin<T extends Plugin> {
  private final T service;
  private final Service name;
  private final int ranking;
  private final Set<Budget> calls = ConcurrentHashMap.newKeySet();
  private final Set<SupervisedCall<?>> abandoned = ConcurrentHashMap.newKeySet();
  private volatile boolean gone;

  InstalledPlugin(T service, Service name, int ranking) {
    this.service = service;
    this.name = name;
    this.ranking = ranking;
  }

  public T service() {
    return service;
  }

  public Service name() {
    return name;
  }

  public String id() {
    return name.id();
  }

  int ranking() {
    return ranking;
  }

  public boolean gone() {
    return gone;
  }

  void leave() {
    gone = true;
    calls.forEach(Budget::cancel);
  }

  /** Bars the plug-in from every job while this call runs on, so that such calls cannot pile up. */
  void abandon(SupervisedCall<?> call) {
    abandoned.add(call);
    call.whenReturned(() -> abandoned.remove(call));
  }

  /** Why the plug-in cannot work now, or empty if it can. */
  public Optional<String> problem() {
    if (!abandoned.isEmpty()) {
      return Optional.of("a call to it has ignored cancellation and is still running");
    }
    try {
      return ask(plugin -> Objects.requireNonNull(plugin.problem()));
    } catch (PluginFault e) {
      return Optional.of("it " + e.fault);
    }
  }

  String description() {
    try {
      return ask(plugin -> Objects.requireNonNull(plugin.description()));
    } catch (PluginFault e) {
      return "(its description " + e.fault + ")";
    }
  }

  /**
   * Calls the plug-in.
   *
   * @param budget the call's own, which is cancelled if the plug-in goes
   * @throws PluginGone if it went meanwhile, since what it says while it is torn down is void
   * @throws PluginFault if it threw
   */
  public <R> R call(Budget budget, Function<T, R> call) {
    calls.add(budget);
    try {
      requirePresent();
      R answer = ask(call);
      requirePresent();
      return answer;
    } catch (PluginFault e) {
      requirePresent();
      throw e;
    } finally {
      calls.remove(budget);
    }
  }

  /** Asks what takes no time. Whatever the plug-in throws comes out as {@link PluginFault}. */
  public <R> R ask(Function<T, R> question) {
    try {
      return question.apply(service);
    } catch (PluginFault e) {
      throw e;
    } catch (Throwable thrown) {
      throw PluginFault.failure(thrown);
    }
  }

  private void requirePresent() {
    if (gone) {
      throw new PluginGone();
    }
  }
}
