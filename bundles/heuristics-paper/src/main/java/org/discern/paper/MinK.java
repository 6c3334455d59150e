package org.discern.paper;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.backend.Row;
import org.discern.api.search.Relaxation;
import org.discern.internal.method.PhaseContext;

/** Algorithm 1, for the least k. It is a heuristic: only the lower bound can prove its set. */
final class MinK {
  private static final double TOLERANCE = 1e-6;

  private final PhaseContext phase;

  MinK(PhaseContext phase) {
    this.phase = phase;
  }

  void run() {
    // Step 1: the linear relaxation, and its lower bound (section 4.1.1).
    Relaxation relaxation = phase.relax(phase.budget().share(0.5));
    BitSet atOne = above(relaxation, 1 - TOLERANCE);
    int fractional = above(relaxation, TOLERANCE).cardinality() - atOne.cardinality();
    phase.note("lowerBound", Math.max(0, Math.ceil(relaxation.bound())));
    phase.note("fractionalVariables", fractional);
    if (fractional == 0) {
      phase.propose(atOne);
    }

    if (!phase.proved()) {
      // Step 2: keep the features at 1, and cover what is left (section 4.1.2).
      Optional<BitSet> feasible = phase.solve(atOne, phase.budget().share(0.9)).best();
      if (feasible.isPresent() && !phase.proved()) {
        removeRedundant(feasible.get());
      }
    }

    // The paper has no limit on features. Under one, step 2 may have fixed away every solution.
    if (phase.best().isEmpty()) {
      phase.solve(new BitSet(), phase.budget());
    }
  }

  /** Step 3: drops each feature without which the set is still feasible (section 4.1.3). */
  private void removeRedundant(BitSet set) {
    BitSet untried = (BitSet) set.clone();
    while (!untried.isEmpty() && !phase.budget().exhausted()) {
      int feature = untried.nextSetBit(0);
      untried.clear(feature);
      set.clear(feature);
      Optional<List<Row>> broken = phase.propose(set);
      if (broken.isEmpty() || !broken.get().isEmpty()) {
        set.set(feature);
      }
      // A row that one removal breaks has nothing to spare, so its other features need no recount.
      broken.ifPresent(rows -> rows.forEach(row -> untried.andNot(row.plus())));
    }
  }

  private BitSet above(Relaxation relaxation, double value) {
    BitSet features = new BitSet();
    IntStream.range(0, phase.features())
        .filter(j -> relaxation.value(j) > value)
        .forEach(features::set);
    return features;
  }
}
