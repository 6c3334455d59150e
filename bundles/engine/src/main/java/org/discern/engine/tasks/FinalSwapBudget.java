package org.discern.engine.tasks;

import java.time.Duration;
import org.discern.api.Budget;
import org.discern.engine.problem.Problem;
import org.discern.internal.config.Limits;

/**
 * The limits of the step after the phases, which strengthens the set and lists its substitutes. A
 * job that ran into a limit gets that step too: it may pass the time limit by half a second, and
 * the work limit by a tenth.
 */
final class FinalSwapBudget {
  private static final Duration GRACE = Duration.ofMillis(500);
  private static final int SCANS = 2;
  private static final int WORK_FOR_A_CELL = 50;

  private FinalSwapBudget() {}

  /** The phases' budget. It ends early only where the step would not fit into its grace. */
  static Budget before(Problem problem, Budget job) {
    long cells = (long) problem.model().samples() * problem.features();
    long needed = SCANS * problem.scanWork() + WORK_FOR_A_CELL * cells - GRACE.toNanos();
    Duration left = job.timeLeft();
    return needed <= 0
        ? job
        : job.portion(left.minusNanos(Math.min(needed, left.toNanos() / 10)), Budget.UNLIMITED);
  }

  /** The step's own budget, once solving has taken so long and has so much work left. */
  static Budget budget(Budget life, Limits limits, Duration elapsed, long workLeft) {
    return life.portion(
        limits.time().minus(elapsed).plus(GRACE), Math.max(workLeft, limits.operations() / 10));
  }
}
