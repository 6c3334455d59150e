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
   * About how many bytes solving a program takes beside the program itself, so that one that cannot
   * fit is refused before it is built. The default suits a solver that keeps sparse copies.
   *
   * @param entries the coefficients that are not zero
   */
  default long memory(long rows, int columns, long entries) {
    return 1000 * (rows + columns) + 200 * entries;
  }
}
