package org.discern.panel.data;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.discern.internal.jobs.Threads;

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

  /** Calls the step for 0 up to the count, which together take about so many operations. */
  public void forEach(int count, long operations, IntConsumer step) {
    int sharers = (int) Math.min(Math.min(threads, count), 1 + operations / LEAST_TO_SHARE);
    int chunk = Math.max(1, count / CHUNKS_PER_THREAD / threads);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
            for (int i = from; i < Math.min(count, from + chunk); i++) {
              step.accept(i);
            }
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < sharers; thread++) {
      others.add(CompletableFuture.runAsync(work, pool));
    }
    work.run();
    try {
      others.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
