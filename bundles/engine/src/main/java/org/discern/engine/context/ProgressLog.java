package org.discern.engine.context;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;

/** Each change of the best set or of a bound, timed from the start of solving. Thread-safe. */
public final class ProgressLog {
  /** Hears of progress as it is made. */
  public interface Listener {
    /** For a selection that nobody watches. */
    Listener NONE = new Listener() {};

    /** Solving begins. */
    default void started() {}

    default void moved(Progress now) {}

    /** There is a new best set of this size. */
    default void improved(int size, Supplier<List<String>> features) {}

    /** The best set from before a restart; empty if there is none. */
    default List<String> earlierBest() {
      return List.of();
    }

    /** Work of several parts says in a few words which it is at. */
    default void announced(String stage) {}
  }

  private final Listener listener;
  private final List<Progress> history = new ArrayList<>();
  private final Map<Phase, Progress> latest = new EnumMap<>(Phase.class);
  private long start;

  public ProgressLog(Listener listener) {
    this.listener = listener;
  }

  /** Solving begins. */
  public synchronized void start() {
    start = System.nanoTime();
    listener.started();
  }

  public synchronized void report(Phase phase, OptionalInt best, int bound) {
    Progress now = new Progress(phase, best, OptionalInt.of(bound), elapsed());
    Progress before = latest.put(phase, now);
    if (before == null || !before.best().equals(best) || !before.bound().equals(now.bound())) {
      history.add(now);
    }
    listener.moved(now);
  }

  public void improved(int size, Supplier<List<String>> features) {
    listener.improved(size, features);
  }

  public List<String> earlierBest() {
    return listener.earlierBest();
  }

  public void announce(String stage) {
    listener.announced(stage);
  }

  public synchronized Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  public synchronized List<Progress> history() {
    return List.copyOf(history);
  }
}
