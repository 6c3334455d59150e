package org.discern.internal.lp;

import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpSolution;

/** A library's LP solver, whose answers are claims until {@link CheckedSimplex} has proved them. */
@FunctionalInterface
public interface Simplex {
  /**
   * Solves a program that has rows, and whose columns each run from 0 to a positive bound.
   *
   * @throws DiscernException if the program is too large for the library
   */
  LpSolution solve(LinearProgram program, Budget budget);
}
