package org.discern.paper;

import java.util.BitSet;
import org.discern.api.Budget;
import org.discern.internal.method.PhaseContext;

/** Algorithm 2, for the greatest β at the best k that is known. */
final class MaxBeta {
  private final PhaseContext phase;
  private final int poolSize;

  MaxBeta(PhaseContext phase, int poolSize) {
    this.phase = phase;
    this.poolSize = poolSize;
  }

  void run() {
    // Step 1: a feasible start from the features that a pool has in common (section 4.2.1).
    Budget construction = phase.budget().share(0.5);
    SolutionPool pool = SolutionPool.gather(phase, new BitSet(), poolSize, construction.share(0.5));
    phase.note("poolSize", poolSize);
    phase.note("poolSets", pool.sets().size());
    phase.note("commonFeatures", pool.common().cardinality());
    complete(pool.common(), construction);
    phase.note("beta0", phase.value().orElseThrow());

    // Step 2: the exact solver on the original problem, from that start (section 4.2.2).
    phase.solve(new BitSet(), phase.budget());
  }

  /**
   * Solves the sub-problem that the common features leave. One that is not solved in a short time
   * gets its own pool, whose common features leave a smaller one.
   */
  private void complete(BitSet common, Budget budget) {
    if (phase.solve(common, budget.share(0.5)).finished() || budget.exhausted()) {
      return;
    }
    BitSet more = SolutionPool.gather(phase, common, poolSize, budget.share(0.5)).common();
    if (more.cardinality() > common.cardinality()) {
      complete(more, budget);
    }
  }
}
