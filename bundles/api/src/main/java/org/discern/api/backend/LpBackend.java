package org.discern.api.backend;

import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves linear programs. Thread-safe. The engine recomputes every bound from the duals. */
@ConsumerType
public interface LpBackend extends Plugin {
  /** Solves on the calling thread's behalf, and returns soon after the budget is exhausted. */
  LpSolution solve(LinearProgram program, Basis start, Budget budget);
}
