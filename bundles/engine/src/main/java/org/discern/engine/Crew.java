package org.discern.engine;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discern.api.Budget;
import org.discern.api.Plugin;

/** The threads of one job, on which its plug-ins run while the job's own thread watches. */
final class Crew implements AutoCloseable {
  /** Less work than this is over before a second thread pays, and the JIT needs that core more. */
  private static final long WORTH_SHARING = 60_000_000;

  private final int threads;
  private final Toolbox toolbox;
  private final ExecutorService executor =
      Executors.newCachedThreadPool(task -> daemon("discern-search", task));
  private Queue<Errand<?>> waiting = new ConcurrentLinkedQueue<>();
  private final Set<Errand<?>> running = ConcurrentHashMap.newKeySet();

  Crew(int threads, Toolbox toolbox) {
    this.threads = threads;
    this.toolbox = toolbox;
  }

  /** A thread that keeps neither the JVM nor the class loader of whoever asked for it alive. */
  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(null, task, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Crew.class.getClassLoader());
    return thread;
  }

  /**
   * Starts the turns, whose ends must all be awaited. One thread takes them in their order, since
   * an early success spares the rest. Several take the longest first, to end together.
   */
  void start(List<Turn> turns) {
    boolean shared =
        threads > 1
            && turns.stream().mapToLong(turn -> turn.budget().workLeft()).sum() >= WORTH_SHARING;
    Stream<Turn> order =
        shared
            ? turns.stream().sorted(Comparator.comparingLong(turn -> -turn.budget().workLeft()))
            : turns.stream();
    launch(
        order.<Errand<?>>map(turn -> turn.errand).toList(),
        shared ? Math.min(threads, turns.size()) : 1);
  }

  /** Waits for a turn, and says whether it ended. If it did not, nothing in it may be read. */
  boolean finish(Turn turn) {
    try {
      return await(turn.errand);
    } catch (Misconduct givenUp) {
      return false;
    }
  }

  /**
   * Makes one call to a plug-in, on a part of a budget.
   *
   * @throws Departure if it went meanwhile
   * @throws Misconduct if it threw, or did not return when the budget was exhausted
   */
  <T extends Plugin, R> R call(Installed<T> plugin, Budget budget, BiFunction<T, Budget, R> call) {
    Budget own = budget.portion(Budget.UNLIMITED);
    toolbox.use(plugin);
    return run(
        plugin,
        own,
        () -> plugin.call(own, service -> Objects.requireNonNull(call.apply(service, own))));
  }

  /** Runs work that spends its time in a plug-in. */
  <R> R run(Installed<?> plugin, Budget budget, Supplier<R> work) {
    Errand<R> errand = new Errand<>(budget, () -> Optional.of(plugin), work);
    launch(List.of(errand), 1);
    return await(errand);
  }

  /** Each launch has a queue of its own, so that a thread left from the last takes nothing more. */
  private void launch(List<Errand<?>> errands, int lanes) {
    waiting = new ConcurrentLinkedQueue<>(errands);
    for (int i = 0; i < lanes; i++) {
      addLane();
    }
  }

  private void addLane() {
    Queue<Errand<?>> queue = waiting;
    executor.execute(
        () -> {
          boolean wanted = true;
          for (Errand<?> next; wanted && (next = queue.poll()) != null; ) {
            running.add(next);
            wanted = next.run();
            running.remove(next);
          }
        });
  }

  /** Watches all that run, since the one that is awaited may be queued behind one that is stuck. */
  private <R> R await(Errand<R> errand) {
    try {
      while (!ends(errand.outcome, Duration.ofMillis(Errand.LOOK_MILLIS))) {
        for (Errand<?> other : running) {
          if (other.look(toolbox.jobIsOver(), toolbox)) {
            addLane();
          }
        }
      }
      return resultOf(errand.outcome);
    } catch (InterruptedException e) {
      throw Diagnosis.interrupted(e);
    }
  }

  /** Waits for a task, at most so long, and says whether it has ended in any way. */
  static boolean ends(Future<?> task, Duration timeout) throws InterruptedException {
    try {
      task.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return task.isDone();
    }
  }

  /** Waits for a task, and throws what it threw. */
  static <T> T resultOf(Future<T> task) throws InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw Diagnosis.interrupted(e);
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }
}
