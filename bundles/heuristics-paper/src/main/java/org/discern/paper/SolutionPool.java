package org.discern.paper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.internal.method.PhaseContext;

/** Distinct solutions of the problem for the least k, or of the best k known. Never empty. */
record SolutionPool(List<BitSet> sets) {
  /**
   * Proposition 1: cuts off the sets found so far and solves again, until there are enough, or no
   * more, or the budget ends.
   *
   * @param fixed features that every set is to hold
   */
  static SolutionPool gather(PhaseContext phase, BitSet fixed, int size, Budget budget) {
    List<BitSet> sets = new ArrayList<>(List.of(phase.best().orElseThrow()));
    while (sets.size() < size) {
      Optional<BitSet> next = phase.another(fixed, sets, budget);
      if (next.isEmpty()) {
        break;
      }
      // Where the least k is not proved, a smaller set may turn up and outdate the others.
      sets.removeIf(set -> set.cardinality() > next.get().cardinality());
      sets.add(next.get());
    }
    return new SolutionPool(List.copyOf(sets));
  }

  /** The paper's J̃. */
  BitSet common() {
    BitSet common = (BitSet) sets.get(0).clone();
    sets.forEach(common::and);
    return common;
  }
}
