package org.discern.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the steps of a loop on the calling thread and on others. No step may depend on another. If
 * steps throw exceptions, the loop throws that of the lowest, on any number of threads. An
 * interrupt does not end a loop. For one caller.
 */
public final class Workers implements AutoCloseable {
  /** Below this many operations, waking a thread costs more than it saves. */
  private static final long LEAST_TO_SHARE = 100_000;

  private static final int CHUNKS_PER_THREAD = 16;

  private final int threads;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(work -> Threads.daemon("discern-worker", work));

  public Workers(int threads) {
    this.threads = threads;
  }

  /** One loop on threads of its own, for steps that are each worth a thread. */
  public static void loop(int threads, int count, IntConsumer step) {
    try (Workers workers = new Workers(Math.max(1, threads))) {
      workers.forEach(count, Long.MAX_VALUE, step);
    }
  }

  public int threads() {
    return threads;
  }

  /** Calls the step for 0 up to the count, which together take about so many operations. */
  public void forEach(int count, long operations, IntConsumer step) {
    int sharers = (int) Math.min(Math.min(threads, count), 1 + operations / LEAST_TO_SHARE);
    Loop loop = new Loop(count, Math.max(1, count / CHUNKS_PER_THREAD / threads), step);
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < sharers; thread++) {
      others.add(CompletableFuture.runAsync(loop, pool));
    }
    loop.run();
    // Also after a failure, since a thread that runs on holds the job's memory. The heap may be
    // too full for an iterator.
    for (int i = 0; i < others.size(); i++) {
      others.get(i).join();
    }
    if (loop.failure instanceof Error error) {
      throw error;
    } else if (loop.failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  /** Threads take its chunks in order. A step that fails becomes the loop's end. */
  private static final class Loop implements Runnable {
    private final AtomicInteger next = new AtomicInteger();
    private final int chunk;
    private final IntConsumer step;
    private volatile int end;
    private volatile @Nullable Throwable failure;

    Loop(int count, int chunk, IntConsumer step) {
      end = count;
      this.chunk = chunk;
      this.step = step;
    }

    @Override
    public void run() {
      int at = 0;
      try {
        for (int from = next.getAndAdd(chunk); from < end; from = next.getAndAdd(chunk)) {
          for (at = from; at < Math.min(end, from + chunk); at++) {
            step.accept(at);
          }
        }
      } catch (RuntimeException e) {
        fail(at, e);
      } catch (Error e) {
        // The heap may be full, so no further step begins.
        fail(-1, e);
      }
    }

    private synchronized void fail(int at, Throwable cause) {
      if (at < end) {
        end = at;
        failure = cause;
      }
    }
  }
}
