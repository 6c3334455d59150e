package org.discern.paper;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discern.api.backend.Row;
import org.discern.api.search.Relaxation;
import org.discern.internal.method.Stage;

/** Algorithm 1, for the least k. It is a heuristic: only the lower bound can prove its set. */
final class MinK {
  private static final double TOLERANCE = 1e-6;

  private final Stage stage;

  MinK(Stage stage) {
    this.stage = stage;
  }

  void run() {
    // Step 1: the linear relaxation, and its lower bound (section 4.1.1).
    Relaxation relaxation = stage.relax(stage.budget().share(0.5));
    BitSet atOne = above(relaxation, 1 - TOLERANCE);
    int fractional = above(relaxation, TOLERANCE).cardinality() - atOne.cardinality();
    stage.note("lowerBound", Math.max(0, Math.ceil(relaxation.bound())));
    stage.note("fractionalVariables", fractional);
    if (fractional == 0) {
      stage.propose(atOne);
    }

    if (!stage.proved()) {
      // Step 2: keep the features at 1, and cover what is left (section 4.1.2).
      Optional<BitSet> feasible = stage.solve(atOne, stage.budget().share(0.9)).best();
      if (feasible.isPresent() && !stage.proved()) {
        removeRedundant(feasible.get());
      }
    }

    // The paper has no limit on features. Under one, step 2 may have fixed away every solution.
    if (stage.best().isEmpty()) {
      stage.solve(new BitSet(), stage.budget());
    }
  }

  /** Step 3: drops each feature without which the set is still feasible (section 4.1.3). */
  private void removeRedundant(BitSet set) {
    BitSet untried = (BitSet) set.clone();
    while (!untried.isEmpty() && !stage.budget().exhausted()) {
      int feature = untried.nextSetBit(0);
      untried.clear(feature);
      set.clear(feature);
      Optional<List<Row>> broken = stage.propose(set);
      if (broken.isEmpty() || !broken.get().isEmpty()) {
        set.set(feature);
      }
      // A row that one removal breaks has nothing to spare, so its other features need no recount.
      broken.ifPresent(rows -> rows.forEach(row -> untried.andNot(row.plus())));
    }
  }

  private BitSet above(Relaxation relaxation, double value) {
    BitSet features = new BitSet();
    IntStream.range(0, stage.features())
        .filter(j -> relaxation.value(j) > value)
        .forEach(features::set);
    return features;
  }
}
