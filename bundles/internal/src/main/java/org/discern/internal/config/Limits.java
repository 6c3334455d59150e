package org.discern.internal.config;

import java.time.Duration;
import java.util.OptionalLong;
import org.discern.api.Budget;

/**
 * The limits of a job, with the configured defaults filled in.
 *
 * @param work in units of {@link #OPERATIONS_PER_UNIT}, as users give it; empty for no limit
 */
public record Limits(Duration time, OptionalLong work, int threads) {
  public static final long OPERATIONS_PER_UNIT = 1000;

  /** The work limit as a {@link Budget} counts it. */
  public long operations() {
    return OPERATIONS_PER_UNIT
        * Math.min(work.orElse(Long.MAX_VALUE), Budget.UNLIMITED / OPERATIONS_PER_UNIT);
  }

  /**
   * A budget of this time, from now, and this work. It is cancelled with the job's, but counts its
   * work apart, so each fold can have one.
   */
  public Budget budget(Budget job) {
    return job.fork(Budget.UNLIMITED).portion(time, operations());
  }
}
