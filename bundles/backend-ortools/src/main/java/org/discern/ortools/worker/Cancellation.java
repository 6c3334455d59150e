package org.discern.ortools.worker;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets the thread that reads orders stop the one that solves a task. */
final class Cancellation {
  private boolean requested;
  private @Nullable Runnable interrupt;

  /** A solver forgets an interrupt that comes before it has begun, so the parent repeats this. */
  synchronized void request() {
    requested = true;
    if (interrupt != null) {
      interrupt.run();
    }
  }

  synchronized boolean requested() {
    return requested;
  }

  /** Runs a solver. The interrupt is never called afterwards, when the solver may be freed. */
  <T> T during(Supplier<T> solve, Runnable interrupt) {
    connect(interrupt);
    try {
      return solve.get();
    } finally {
      connect(null);
    }
  }

  private synchronized void connect(@Nullable Runnable interrupt) {
    this.interrupt = interrupt;
  }
}
