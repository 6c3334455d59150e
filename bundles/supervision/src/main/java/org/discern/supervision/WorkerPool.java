package org.discern.supervision;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Plugin;
import org.discern.internal.jobs.Threads;

/** The threads of one job, on which its plug-ins run while the job's own thread watches. */
public final class WorkerPool implements AutoCloseable {
  /** Less work than this is over before a second thread pays, and the JIT needs that core more. */
  private static final long WORTH_SHARING = 60_000_000;

  private final int threads;
  private final Quarantine quarantine;
  private final BooleanSupplier jobIsOver;
  private final ExecutorService executor =
      Executors.newCachedThreadPool(task -> Threads.daemon("discern-search", task));
  private Queue<SupervisedCall<?>> waiting = new ConcurrentLinkedQueue<>();
  private final Set<SupervisedCall<?>> running = ConcurrentHashMap.newKeySet();

  public WorkerPool(int threads, Quarantine quarantine, BooleanSupplier jobIsOver) {
    this.threads = threads;
    this.quarantine = quarantine;
    this.jobIsOver = jobIsOver;
  }

  /**
   * Starts calls, whose ends must all be awaited. One thread takes them in their order, since an
   * early success spares the rest. Several take the longest first, to end together.
   */
  public void start(List<? extends SupervisedCall<?>> calls) {
    List<SupervisedCall<?>> order = new ArrayList<>(calls);
    boolean shared =
        threads > 1
            && order.stream().mapToLong(call -> call.budget.workLeft()).sum() >= WORTH_SHARING;
    if (shared) {
      order.sort(Comparator.comparingLong(call -> -call.budget.workLeft()));
    }
    launch(order, shared ? Math.min(threads, order.size()) : 1);
  }

  /**
   * Waits for a call, and says whether it ended. If it did not, nothing that it touches may be
   * read.
   */
  public boolean finish(SupervisedCall<?> call) {
    try {
      await(call);
      return true;
    } catch (PluginFault givenUp) {
      return false;
    }
  }

  /**
   * Makes one call to a plug-in, on a part of a budget.
   *
   * @throws PluginGone if it went meanwhile
   * @throws PluginFault if it threw, or did not return when the budget was exhausted
   */
  public <T extends Plugin, R> R call(
      InstalledPlugin<T> plugin, Budget budget, BiFunction<T, Budget, R> call) {
    Budget own = budget.portion(Budget.UNLIMITED);
    quarantine.uses(plugin);
    return run(
        plugin,
        own,
        () -> plugin.call(own, service -> Objects.requireNonNull(call.apply(service, own))));
  }

  /** Runs work that spends its time in a plug-in. */
  public <R> R run(InstalledPlugin<?> plugin, Budget budget, Supplier<R> work) {
    SupervisedCall<R> call = new SupervisedCall<>(budget, () -> Optional.of(plugin), work);
    launch(List.of(call), 1);
    return await(call);
  }

  /** Each launch has a queue of its own, so that a thread left from the last takes nothing more. */
  private void launch(List<SupervisedCall<?>> calls, int threadCount) {
    waiting = new ConcurrentLinkedQueue<>(calls);
    for (int i = 0; i < threadCount; i++) {
      addThread();
    }
  }

  private void addThread() {
    Queue<SupervisedCall<?>> queue = waiting;
    executor.execute(
        () -> {
          boolean wanted = true;
          for (SupervisedCall<?> next; wanted && (next = queue.poll()) != null; ) {
            running.add(next);
            wanted = next.run();
            running.remove(next);
          }
        });
  }

  /** Watches all that run, since the one that is awaited may be queued behind one that is stuck. */
  private <R> R await(SupervisedCall<R> call) {
    try {
      while (!Threads.ends(call.outcome, Duration.ofMillis(SupervisedCall.CHECK_MILLIS))) {
        for (SupervisedCall<?> other : running) {
          if (other.check(jobIsOver.getAsBoolean(), quarantine)) {
            addThread();
          }
        }
      }
      return Threads.resultOf(call.outcome);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }

  public static DiscernException interrupted(InterruptedException cause) {
    return new DiscernException(
        DiscernException.Kind.CANCELLED, "the job was interrupted before it had a result.", cause);
  }
}
