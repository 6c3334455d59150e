package org.discern.ortools.wire;

/** The solvers of OR-Tools that a worker runs. */
public enum Solver {
  GLOP,
  CLP,
  SCIP,
  CP_SAT
}
