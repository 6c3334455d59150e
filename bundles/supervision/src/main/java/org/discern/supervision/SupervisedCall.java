package org.discern.supervision;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.discretize.Discretizer;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.search.Heuristic;
import org.jspecify.annotations.Nullable;

/**
 * Work that calls plug-ins, on a thread that the job can walk away from if one does not return.
 *
 * <p>Patience is counted in the checks of the job's thread and not on the clock, so that a pause of
 * the whole process is not held against a plug-in.
 */
public final class SupervisedCall<R> {
  static final long CHECK_MILLIS = 20;

  /** Past a limit of the job, the user is waiting. */
  private static final long CHECKS_AT_THE_END = 900 / CHECK_MILLIS;

  private static final long CHECKS = 5000 / CHECK_MILLIS;

  final Budget budget;
  final CompletableFuture<R> outcome = new CompletableFuture<>();

  private final Supplier<R> body;
  private final Supplier<Optional<InstalledPlugin<?>>> inControl;
  private final CompletableFuture<Boolean> returned = new CompletableFuture<>();
  private @Nullable Thread runner;
  private @Nullable InstalledPlugin<?> watched;
  private long counted;
  private int idleChecks;
  private int lateChecks;

  /**
   * Work that has not begun.
   *
   * @param inControl the plug-in whose code is running, unless it is the engine's
   */
  public SupervisedCall(
      Budget budget, Supplier<Optional<InstalledPlugin<?>>> inControl, Supplier<R> body) {
    this.budget = budget;
    this.inControl = inControl;
    this.body = body;
  }

  /** Does the work, and says whether the job still waited for it. */
  boolean run() {
    runOn(Thread.currentThread());
    R result;
    try {
      result = body.get();
    } catch (RuntimeException | Error e) {
      return outcome.completeExceptionally(e);
    } finally {
      runOn(null);
      returned.complete(true);
    }
    return outcome.complete(result);
  }

  void whenReturned(Runnable action) {
    var unused = returned.thenRun(action);
  }

  /** Checks on the plug-in, and says whether it gave the call up. For the job's thread alone. */
  synchronized boolean check(boolean jobIsOver, Quarantine quarantine) {
    InstalledPlugin<?> plugin = inControl.get().orElse(null);
    if (runner == null || plugin == null || outcome.isDone()) {
      return false;
    }
    boolean same = plugin.equals(watched);
    idleChecks = same && budget.spent() == counted ? idleChecks + 1 : 0;
    lateChecks =
        budget.exhausted() || (plugin.gone() && !(plugin.service() instanceof Discretizer))
            ? (same ? lateChecks : 0) + 1
            : 0;
    watched = plugin;
    counted = budget.spent();
    // A backend may work in another process, and count its work when that answers.
    if (idleChecks > CHECKS
        && (plugin.service() instanceof Heuristic || plugin.service() instanceof PanelHeuristic)
        && !budget.exhausted()) {
      quarantine.setAside(
          plugin.name(),
          PluginFault.failure("counted no work for " + CHECKS * CHECK_MILLIS / 1000 + " s"));
      budget.cancel();
      lateChecks = (int) (CHECKS - CHECKS_AT_THE_END);
    }
    PluginFault unresponsive = PluginFault.failure("did not stop when it was told to");
    if (lateChecks <= (jobIsOver ? CHECKS_AT_THE_END : CHECKS)
        || !outcome.completeExceptionally(unresponsive)) {
      return false;
    }
    quarantine.setAside(plugin.name(), unresponsive);
    plugin.abandon(this);
    budget.cancel();
    runner.interrupt();
    return true;
  }

  private synchronized void runOn(@Nullable Thread thread) {
    runner = thread;
    // An interrupt that a plug-in raised must not reach the next one.
    Thread.interrupted();
  }
}
