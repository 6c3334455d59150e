package org.discern.panel.data;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.discern.internal.jobs.Threads;
import org.jspecify.annotations.Nullable;

/** Runs the steps of a loop on several threads. No step may depend on another. For one caller. */
public final class Workers implements AutoCloseable {
  /** Below this many operations, waking a thread costs more than it saves. */
  private static final long LEAST_TO_SHARE = 100_000;

  private static final int CHUNKS_PER_THREAD = 16;

  private final int threads;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(work -> Threads.daemon("discern-panel", work));

  public Workers(int threads) {
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /** Calls the step for 0 up to the count, which together take about so many operations. */
  public void forEach(int count, long operations, IntConsumer step) {
    int sharers = (int) Math.min(Math.min(threads, count), 1 + operations / LEAST_TO_SHARE);
    int chunk = Math.max(1, count / CHUNKS_PER_THREAD / threads);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
              for (int i = from; i < Math.min(count, from + chunk) && failure.get() == null; i++) {
                step.accept(i);
              }
            }
          } catch (RuntimeException | Error e) {
            failure.set(e);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < sharers; thread++) {
      others.add(CompletableFuture.runAsync(work, pool));
    }
    work.run();
    // Also after a failure, since a thread that runs on holds the job's memory. The heap may be
    // too full for an iterator.
    for (int i = 0; i < others.size(); i++) {
      others.get(i).join();
    }
    if (failure.get() instanceof Error error) {
      throw error;
    } else if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
