package org.discern.paper;

import java.util.BitSet;
import org.discern.api.Budget;
import org.discern.internal.method.Stage;

/** Algorithm 2, for the greatest β at the best k that is known. */
final class MaxBeta {
  private final Stage stage;
  private final int poolSize;

  MaxBeta(Stage stage, int poolSize) {
    this.stage = stage;
    this.poolSize = poolSize;
  }

  void run() {
    // Step 1: a feasible start from the features that a pool has in common (section 4.2.1).
    Budget construction = stage.budget().share(0.5);
    Pool pool = Pool.gather(stage, new BitSet(), poolSize, construction.share(0.5));
    stage.note("poolSize", poolSize);
    stage.note("poolSets", pool.sets().size());
    stage.note("commonFeatures", pool.common().cardinality());
    complete(pool.common(), construction);
    stage.note("beta0", stage.value().orElseThrow());

    // Step 2: the exact solver on the original problem, from that start (section 4.2.2).
    stage.solve(new BitSet(), stage.budget());
  }

  /**
   * Solves the sub-problem that the common features leave. One that is not solved in a short time
   * gets its own pool, whose common features leave a smaller one.
   */
  private void complete(BitSet common, Budget budget) {
    if (stage.solve(common, budget.share(0.5)).finished() || budget.exhausted()) {
      return;
    }
    BitSet more = Pool.gather(stage, common, poolSize, budget.share(0.5)).common();
    if (more.cardinality() > common.cardinality()) {
      complete(more, budget);
    }
  }
}
