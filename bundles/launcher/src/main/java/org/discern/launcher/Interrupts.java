package org.discern.launcher;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** The first signal asks the command to stop and save. A later one ends the process at once. */
final class Interrupts implements SignalHandler {
  private static final int INTERRUPTED = 130;

  /** Wrappers such as timeout signal both the process and its group, which is one request. */
  private static final long ECHO_NANOS = 100_000_000;

  private final CompletableFuture<Void> interrupt = new CompletableFuture<>();
  private OptionalLong firstSignal = OptionalLong.empty();

  private Interrupts() {}

  /** Takes over the signals, and returns what the first of them completes. */
  static CompletableFuture<Void> listen() {
    Interrupts handler = new Interrupts();
    for (String name : List.of("INT", "TERM", "HUP")) {
      try {
        Signal.handle(new Signal(name), handler);
      } catch (IllegalArgumentException unavailable) {
        // The platform lacks this signal, or -Xrs keeps it. It then has its usual effect.
      }
    }
    return handler.interrupt;
  }

  @Override
  public void handle(Signal signal) {
    if (isRepeat()) {
      System.exit(INTERRUPTED);
    }
    interrupt.complete(null);
  }

  private synchronized boolean isRepeat() {
    long now = System.nanoTime();
    if (firstSignal.isEmpty()) {
      firstSignal = OptionalLong.of(now);
    }
    return now - firstSignal.getAsLong() > ECHO_NANOS;
  }
}
