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
}
