package org.discern.grasp;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.discern.api.search.Heuristic;
import org.discern.api.search.Search;
import org.osgi.service.component.annotations.Component;

/**
 * A greedy randomised adaptive search: build a set, improve it locally, and start again. It has no
 * fields, since several turns run at once.
 */
@Component
public final class Grasp implements Heuristic {
  private static final int MOVES_WITHOUT_GAIN = 100;
  private static final int DROPPED_IN_A_MOVE = 3;

  @Override
  public String id() {
    return "grasp";
  }

  @Override
  public String description() {
    return "Builds sets greedily with random choices, and improves each by local search";
  }

  /** Joins {@code auto}. With 0 it would run only under {@code --method grasp}. */
  @Override
  public int share() {
    return 1;
  }

  @Override
  public void search(Search search) {
    SplittableRandom random = new SplittableRandom(search.seed());
    // Also exhausted as soon as a proposed set answers the question.
    while (!search.budget().exhausted()) {
      Greedy greedy = new Greedy(search, random);
      BitSet set = greedy.cover(search.required());
      for (int idle = 0; idle < MOVES_WITHOUT_GAIN && !search.budget().exhausted(); idle++) {
        if (set.cardinality() <= search.question().maxSize() && !search.propose(set).isEmpty()) {
          // The engine found pairs that the set misses. They are among the rows from now on.
          greedy = new Greedy(search, random);
          set = greedy.cover(set);
        }
        BitSet next = greedy.cover(withoutSome(set, search, random));
        idle = next.cardinality() < set.cardinality() ? 0 : idle;
        set = next.cardinality() <= set.cardinality() ? next : set;
      }
      // No answer, but it may still beat the job's best set.
      search.propose(set);
    }
  }

  private static BitSet withoutSome(BitSet set, Search search, SplittableRandom random) {
    BitSet rest = (BitSet) set.clone();
    int[] members = set.stream().toArray();
    for (int i = 0; i < Math.min(DROPPED_IN_A_MOVE, members.length); i++) {
      rest.clear(members[random.nextInt(members.length)]);
    }
    rest.or(search.required());
    return rest;
  }
}
