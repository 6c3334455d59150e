package org.discern.engine;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Question;
import org.discern.api.selection.Service;
import org.discern.internal.coverage.SamplePair;

/**
 * The paper's Proposition 1: a question asked again with its known answers cut off. Among sets of
 * at most k features, its equation (3) says the same as "take a feature outside the known set",
 * which is a covering row like any pair's, so every search can work with it.
 */
final class Reoptimisation {
  /**
   * A further answer or, without one, the proof that there is none; with neither, the budget ended.
   *
   * @param searchedBy the backend on whose word the proof rests, unless the LP bound gives it
   */
  record Next(Optional<FeatureSet> set, boolean none, Optional<Service> searchedBy) {}

  private static final long FIRST_EFFORT = 2_000_000;
  private static final long MOST_EFFORT = 1L << 50;

  private static final int MOST_LEARNT = 1000;

  private final Workplace place;
  private final Relaxations relaxations;
  private final SplittableRandom random;
  private final Deque<SamplePair> learnt = new ArrayDeque<>();
  private long effort;

  Reoptimisation(Workplace place, long seed) {
    this.place = place;
    relaxations = new Relaxations(place);
    random = new SplittableRandom(seed);
    effort = Math.max(FIRST_EFFORT, 2 * place.problem().scanWork());
  }

  /** Whether what was learnt here can serve there. */
  boolean serves(Workplace other) {
    return place.budget().equals(other.budget()) && place.problem().equals(other.problem());
  }

  /** Features that every answer to a question holds, as the safe reductions show. */
  BitSet required(Question question) {
    return new Target(place.problem(), question, relaxations.of(question, 0), learnt).required;
  }

  /** Looks for an answer that lies within none of the known sets, of which there must be some. */
  Next next(Question question, List<BitSet> known) {
    Workplace cut = place.on(place.problem().beyond(question, known));
    Map<Service, Bookmark> bookmarks = new HashMap<>();
    for (; !place.budget().exhausted(); effort = Math.min(MOST_EFFORT, effort * 3 / 2)) {
      List<Entrant> heuristics = place.toolbox().heuristics(place.budget());
      if (heuristics.isEmpty()) {
        break;
      }
      LpPoint point = relaxations.of(question, effort);
      if (point.duals.refutes(question)) {
        return new Next(Optional.empty(), true, Optional.empty());
      }
      Target target = new Target(cut.problem(), question, point, learnt);
      // Answers are often close together, so the searches are shown a known one to stay near.
      FeatureSet near =
          new FeatureSet(known.get(random.nextInt(known.size())), question.alpha(), 0);
      for (Entrant entrant : heuristics) {
        Installed<Heuristic> heuristic = entrant.plugin();
        long work = Math.min(place.budget().workLeft(), effort * entrant.weight());
        Turn turn =
            new Turn(
                cut,
                heuristic,
                target,
                Optional.of(near),
                work,
                random.nextLong(),
                bookmarks.remove(heuristic.name()));
        if (!take(turn)) {
          continue;
        }
        turn.exact.bookmark().ifPresent(bookmark -> bookmarks.put(heuristic.name(), bookmark));
        Optional<Service> searchedBy = turn.exact.refutedBy();
        if (turn.found().isPresent() || searchedBy.isPresent()) {
          effort = Math.max(FIRST_EFFORT, effort * 3 / 4);
          return new Next(turn.found(), turn.found().isEmpty(), searchedBy);
        }
      }
    }
    return new Next(Optional.empty(), false, Optional.empty());
  }

  private boolean take(Turn turn) {
    place.crew().start(List.of(turn));
    if (!place.crew().finish(turn)) {
      return false;
    }
    turn.settleAccounts();
    learnt.addAll(turn.learnt());
    while (learnt.size() > MOST_LEARNT) {
      learnt.removeFirst();
    }
    return true;
  }
}
