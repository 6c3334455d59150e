package org.discern.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;

/** A job's progress, now and so far. Thread-safe. */
final class Timeline {
  private final List<Progress> history = new ArrayList<>();
  private final Map<Phase, Progress> latest = new HashMap<>();
  private Progress current =
      new Progress(Phase.DISCRETIZE, OptionalInt.empty(), OptionalInt.empty(), Duration.ZERO);
  private long start;

  /** Solving begins. */
  synchronized void start() {
    start = System.nanoTime();
    current = new Progress(Phase.ALPHA, OptionalInt.empty(), OptionalInt.empty(), Duration.ZERO);
  }

  synchronized void report(Phase phase, OptionalInt best, int bound) {
    current = new Progress(phase, best, OptionalInt.of(bound), elapsed());
    Progress before = latest.put(phase, current);
    if (before == null || !before.best().equals(best) || !before.bound().equals(current.bound())) {
      history.add(current);
    }
  }

  synchronized Progress now() {
    return new Progress(current.phase(), current.best(), current.bound(), elapsed());
  }

  synchronized Duration elapsed() {
    return current.phase() == Phase.DISCRETIZE
        ? Duration.ZERO
        : Duration.ofNanos(System.nanoTime() - start);
  }

  synchronized List<Progress> history() {
    return List.copyOf(history);
  }
}
