package org.discern.api.backend;

import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves integer programs. Thread-safe. The engine recounts every solution, but takes a finished
 * search's word that there is none.
 */
@ConsumerType
public interface MipBackend extends Plugin {
  /** Solves on one thread, and returns soon after the budget is exhausted. */
  MipSolution solve(MipRequest request, Budget budget);

  /**
   * Solves as {@link #solve} does, and logs why there is no solution. The log is a whole proof if
   * the answer is infeasible. The columns are 0 or 1 and cost 1, the rows have no negative
   * coefficient, and there is a cutoff. By default a backend gives no proof, and stops at once.
   */
  default MipSolution prove(MipRequest request, ProofLog log, Budget budget) {
    return MipSolution.stopped(MipSolution.NO_BOUND);
  }

  /**
   * About how many bytes solving a program takes beside the program itself, so that one that cannot
   * fit is refused before it is built. The default suits a solver that keeps sparse copies.
   *
   * @param entries the coefficients that are not zero
   */
  default long memory(long rows, int columns, long entries) {
    return 1000 * (rows + columns) + 200 * entries;
  }
}
