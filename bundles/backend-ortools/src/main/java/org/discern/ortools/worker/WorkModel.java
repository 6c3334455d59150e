package org.discern.ortools.worker;

import org.discern.ortools.wire.Task;

/**
 * Converts between a budget's operations and what the solvers count, by the size of the program
 * alone, so that a work limit stops them at the same place in every run. The rates are rough: they
 * need only keep the solvers' share of a job's time in proportion.
 */
final class WorkModel {
  private static final long CALL = 1_000_000;
  private static final long LOADING_AN_ENTRY = 200;
  private static final long PIVOT = 20_000;
  private static final long PIVOTING_AN_ENTRY = 3;
  private static final long PIVOTS_IN_A_NODE = 50;
  private static final long PIVOTS_IN_THE_ROOT = 500;
  private static final double DETERMINISTIC_SECOND = 2e9;

  // With less than these a call would pay for loading and find nothing.
  private static final long LEAST_PIVOTS = 100;
  private static final long LEAST_NODES = 10;
  private static final double LEAST_SECONDS = 0.01;

  private final long allowed;
  private final long loading;
  private final long pivot;

  WorkModel(Task task) {
    long size = task.program().size();
    allowed = task.work();
    loading = CALL + LOADING_AN_ENTRY * size;
    pivot = PIVOT + PIVOTING_AN_ENTRY * size;
  }

  long pivotLimit() {
    return Math.max(LEAST_PIVOTS, (allowed - loading) / pivot);
  }

  long nodeLimit() {
    return Math.max(LEAST_NODES, (pivotLimit() - PIVOTS_IN_THE_ROOT) / PIVOTS_IN_A_NODE);
  }

  double deterministicTimeLimit() {
    return Math.max(LEAST_SECONDS, (allowed - loading) / DETERMINISTIC_SECOND);
  }

  long ofSimplex(long pivots) {
    return charge(pivots * pivot, pivots >= pivotLimit());
  }

  long ofTree(long nodes, long pivots) {
    long steps = Math.max(pivots, PIVOTS_IN_THE_ROOT + nodes * PIVOTS_IN_A_NODE);
    return charge(steps * pivot, nodes >= nodeLimit());
  }

  long ofDeterministicTime(double seconds) {
    return charge((long) (seconds * DETERMINISTIC_SECOND), seconds >= deterministicTimeLimit());
  }

  /** A solver that reached its limit has used up the budget, whatever the rounding. */
  private long charge(long solving, boolean limitReached) {
    return Math.max(loading + solving, limitReached ? allowed : 0);
  }
}
