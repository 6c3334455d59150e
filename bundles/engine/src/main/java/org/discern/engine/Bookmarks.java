package org.discern.engine;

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

/** The searches that one round leaves for the next, which divides the long ones for its threads. */
final class Bookmarks {
  /** A heuristic at a question. */
  private record Seat(Service heuristic, Question question) {}

  /** The same on any number of threads, or the result would depend on that. */
  private static final int MOST_PARTS = 4;

  /** A turn of less work is not worth a part of its own. */
  private static final long LEAST_WORK = 30_000_000;

  private final Workplace place;
  private final Map<Seat, List<Bookmark>> seats = new HashMap<>();

  Bookmarks(Workplace place) {
    this.place = place;
  }

  /** Keeps what a turn left unfinished. A seat has the parts of one search only. */
  void keep(Turn turn, Bookmark bookmark) {
    List<Bookmark> parts =
        seats.computeIfAbsent(
            new Seat(turn.heuristic.name(), turn.question()), seat -> new ArrayList<>());
    parts.removeIf(part -> part.division() == null || !part.division().equals(bookmark.division()));
    parts.add(bookmark);
  }

  /** What a heuristic is to go on with, in as many parts as suit the work that it will get. */
  List<Bookmark> of(Entrant heuristic, Question question, long work) {
    Deque<Bookmark> parts =
        new ArrayDeque<>(
            seats.getOrDefault(new Seat(heuristic.plugin().name(), question), List.of()));
    long wanted = heuristic.proves() ? Math.min(MOST_PARTS, work / LEAST_WORK) : 1;
    for (int tries = 0; tries < MOST_PARTS && !parts.isEmpty() && parts.size() < wanted; tries++) {
      parts.addAll(divide(parts.remove()));
    }
    return List.copyOf(parts);
  }

  void clear() {
    seats.clear();
  }

  /** Two parts, or the same one if it cannot be divided, or none if its backend fails. */
  private List<Bookmark> divide(Bookmark whole) {
    Optional<SuspendedSearch> other;
    try {
      other =
          place.crew().call(whole.backend(), place.budget(), (mip, own) -> whole.search().divide());
    } catch (Misconduct | Departure e) {
      place.toolbox().blame(whole.backend(), e);
      return List.of();
    }
    if (other.isEmpty()) {
      return List.of(whole);
    }
    Division division =
        Objects.requireNonNullElseGet(whole.division(), () -> new Division(whole.backend().name()));
    division.addPart();
    return List.of(whole.asPart(whole.search(), division), whole.asPart(other.get(), division));
  }
}
