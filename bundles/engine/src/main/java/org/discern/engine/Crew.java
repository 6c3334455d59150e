package org.discern.engine;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.discern.api.DiscernException;

/** The threads of one job. */
final class Crew implements AutoCloseable {
  /** Less work than this is over before a second thread pays, and the JIT needs that core more. */
  private static final long WORTH_SHARING = 60_000_000;

  private final int threads;
  private final ExecutorService executor;

  Crew(int threads) {
    this.threads = threads;
    executor = Executors.newFixedThreadPool(threads, task -> daemon("discern-search", task));
  }

  /** A thread that keeps neither the JVM nor the class loader of whoever asked for it alive. */
  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(null, task, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Crew.class.getClassLoader());
    return thread;
  }

  /**
   * Starts the turns, and gives their ends in the same order. One thread takes them in that order,
   * since an early success spares the rest. Several take the longest first, to end together.
   */
  List<FutureTask<Turn>> start(List<Turn> turns) {
    List<FutureTask<Turn>> tasks =
        turns.stream().map(turn -> new FutureTask<>(turn::take, turn)).toList();
    if (threads == 1
        || turns.stream().mapToLong(turn -> turn.budget().workLeft()).sum() < WORTH_SHARING) {
      executor.execute(() -> tasks.forEach(FutureTask::run));
    } else {
      IntStream.range(0, turns.size())
          .boxed()
          .sorted(Comparator.comparingLong(i -> -turns.get(i).budget().workLeft()))
          .map(tasks::get)
          .forEachOrdered(executor::execute);
    }
    return tasks;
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
      throw new DiscernException(
          DiscernException.Kind.CANCELLED, "the job was interrupted before it had a result.", e);
    }
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }
}
