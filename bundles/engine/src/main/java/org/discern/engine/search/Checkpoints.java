package org.discern.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.discern.api.backend.SuspendedSearch;
import org.discern.api.search.Question;
import org.discern.api.selection.Service;
import org.discern.engine.context.SolveContext;
import org.discern.engine.plugins.ScheduledHeuristic;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;

/** The searches that one round leaves for the next, which divides the long ones for its threads. */
final class Checkpoints {
  /** A heuristic at a question. */
  private record Key(Service heuristic, Question question) {}

  /** The same on any number of threads, or the result would depend on that. */
  private static final int MOST_PARTS = 4;

  /** A run of less work is not worth a part of its own. */
  private static final long LEAST_WORK = 30_000_000;

  private final SolveContext context;
  private final Map<Key, List<Checkpoint>> byKey = new HashMap<>();

  Checkpoints(SolveContext context) {
    this.context = context;
  }

  /** Keeps what a run left unfinished. A key has the parts of one search only. */
  void keep(HeuristicRun run, Checkpoint checkpoint) {
    List<Checkpoint> parts =
        byKey.computeIfAbsent(
            new Key(run.heuristic.name(), run.question()), key -> new ArrayList<>());
    parts.removeIf(
        part -> part.division() == null || !part.division().equals(checkpoint.division()));
    parts.add(checkpoint);
  }

  /** What a heuristic is to go on with, in as many parts as suit the work that it will get. */
  List<Checkpoint> of(ScheduledHeuristic heuristic, Question question, long work) {
    Deque<Checkpoint> parts =
        new ArrayDeque<>(
            byKey.getOrDefault(new Key(heuristic.plugin().name(), question), List.of()));
    long wanted = heuristic.proves() ? Math.min(MOST_PARTS, work / LEAST_WORK) : 1;
    for (int tries = 0; tries < MOST_PARTS && !parts.isEmpty() && parts.size() < wanted; tries++) {
      parts.addAll(divide(parts.remove()));
    }
    return List.copyOf(parts);
  }

  void clear() {
    byKey.clear();
  }

  /** Two parts, or the same one if it cannot be divided, or none if its backend fails. */
  private List<Checkpoint> divide(Checkpoint whole) {
    Optional<SuspendedSearch> other;
    try {
      other =
          context.call(whole.backend(), context.budget(), (mip, own) -> whole.search().divide());
    } catch (PluginFault | PluginGone e) {
      context.plugins().blame(whole.backend(), e);
      return List.of();
    }
    if (other.isEmpty()) {
      return List.of(whole);
    }
    DividedSearch division =
        Objects.requireNonNullElseGet(
            whole.division(), () -> new DividedSearch(whole.backend().name()));
    division.addPart();
    return List.of(whole.asPart(whole.search(), division), whole.asPart(other.get(), division));
  }
}
