package org.discern.engine;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.discretize.Discretizer;
import org.discern.api.search.Heuristic;
import org.jspecify.annotations.Nullable;

/**
 * Work that calls plug-ins, on a thread that the job can walk away from if one does not return.
 *
 * <p>Patience is counted in the looks of the job's thread and not on the clock, so that a pause of
 * the whole process is not held against a plug-in.
 */
final class Errand<R> {
  static final long LOOK_MILLIS = 20;

  /** Past a limit of the job, the user is waiting. */
  private static final long LOOKS_AT_THE_END = 900 / LOOK_MILLIS;

  private static final long LOOKS = 5000 / LOOK_MILLIS;

  final Budget budget;
  final CompletableFuture<R> outcome = new CompletableFuture<>();

  private final Supplier<R> body;
  private final Supplier<Optional<Installed<?>>> inControl;
  private final CompletableFuture<Boolean> returned = new CompletableFuture<>();
  private @Nullable Thread runner;
  private @Nullable Installed<?> watched;
  private long counted;
  private int idleLooks;
  private int lateLooks;

  /**
   * Work that has not begun.
   *
   * @param inControl the plug-in whose code is running, unless it is the engine's
   */
  Errand(Budget budget, Supplier<Optional<Installed<?>>> inControl, Supplier<R> body) {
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

  /** Takes one look, and says whether it gave the errand up. For the job's thread alone. */
  synchronized boolean look(boolean jobIsOver, Toolbox toolbox) {
    Installed<?> plugin = inControl.get().orElse(null);
    if (runner == null || plugin == null || outcome.isDone()) {
      return false;
    }
    boolean same = plugin.equals(watched);
    idleLooks = same && budget.spent() == counted ? idleLooks + 1 : 0;
    lateLooks =
        budget.exhausted() || (plugin.gone() && !(plugin.service() instanceof Discretizer))
            ? (same ? lateLooks : 0) + 1
            : 0;
    watched = plugin;
    counted = budget.spent();
    // A backend may work in another process, and count its work when that answers.
    if (idleLooks > LOOKS && plugin.service() instanceof Heuristic && !budget.exhausted()) {
      toolbox.blame(
          plugin, Misconduct.failure("counted no work for " + LOOKS * LOOK_MILLIS / 1000 + " s"));
      budget.cancel();
      lateLooks = (int) (LOOKS - LOOKS_AT_THE_END);
    }
    Misconduct deaf = Misconduct.failure("did not stop when it was told to");
    if (lateLooks <= (jobIsOver ? LOOKS_AT_THE_END : LOOKS)
        || !outcome.completeExceptionally(deaf)) {
      return false;
    }
    toolbox.blame(plugin, deaf);
    plugin.stray(this);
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
