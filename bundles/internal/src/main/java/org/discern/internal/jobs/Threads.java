package org.discern.internal.jobs;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Starting the threads of a job, and waiting for their work. */
public final class Threads {
  private Threads() {}

  /** A thread that keeps neither the JVM nor the class loader of whoever asked for it alive. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Threads.class.getClassLoader());
    return thread;
  }

  /** Waits for work, at most so long, and says whether it has ended in any way. */
  public static boolean ends(Future<?> work, Duration timeout) throws InterruptedException {
    try {
      work.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return work.isDone();
    }
  }

  /** Waits for work that throws no checked exception, and throws what it threw. */
  public static <T> T resultOf(Future<T> work) throws InterruptedException {
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  /** Whether the heap ran out, be that the failure or one of its causes. */
  public static boolean outOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || outOfMemory(failure.getCause()));
  }
}
