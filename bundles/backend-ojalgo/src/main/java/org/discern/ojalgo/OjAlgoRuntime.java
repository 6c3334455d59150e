package org.discern.ojalgo;

import java.lang.reflect.Field;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.internal.lp.CheckedSimplex;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.concurrent.DaemonPoolExecutor;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * Sets ojAlgo up at first use, and runs each call in its pool while the caller waits. The library
 * leaves thread-local values behind, which on a caller's thread would pin this bundle's classes.
 * The pool's threads end as soon as they are idle.
 */
final class OjAlgoRuntime {
  private static final String NO_BANNER = "shut.up.ojAlgo";
  private static final long IDLE_MILLIS = 200;
  private static final long WATCH_MILLIS = 5;
  private static final ThreadPoolExecutor POOL = setUp();

  private OjAlgoRuntime() {}

  /** Runs a task with a simplex of its own, which halts when the budget expires. */
  static <T> T call(Budget budget, Function<CheckedSimplex, T> task) {
    MeteredSimplex simplex = new MeteredSimplex();
    Future<T> result = POOL.submit(() -> task.apply(new CheckedSimplex(simplex)));
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          if (interrupted || budget.expired()) {
            simplex.halt();
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      throw failure(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A refusal as it was thrown, from within the wrappers of both pool calls. */
  private static RuntimeException failure(ExecutionException wrapped) {
    Throwable cause = wrapped;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof DiscernException refusal
        ? refusal
        : new IllegalStateException("ojAlgo threw " + cause, wrapped);
  }

  private static ThreadPoolExecutor setUp() {
    System.setProperty(NO_BANNER, "true");
    // Matrix operations split their work by this.
    OjAlgoUtils.limitThreadsTo(1);
    // What presolving concludes cannot be checked, and it cannot be stopped.
    ExpressionsBasedModel.clearPresolvers();
    ExpressionsBasedModel.addIntegration(new NodeIntegration());
    try {
      // The integer solver uses this pool whatever it is told, and nothing public reaches it.
      Field instance = DaemonPoolExecutor.class.getDeclaredField("INSTANCE");
      instance.setAccessible(true);
      ThreadPoolExecutor pool = (ThreadPoolExecutor) instance.get(null);
      pool.setKeepAliveTime(IDLE_MILLIS, TimeUnit.MILLISECONDS);
      pool.setCorePoolSize(0);
      return pool;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of ojAlgo keeps its pool elsewhere", e);
    }
  }
}
