package org.discern.api.backend;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How solving an integer program ended. Immutable. */
public final class MipSolution {
  /** The bound of a search that proved none. */
  public static final long NO_BOUND = Long.MIN_VALUE;

  /** The ways to end. */
  public enum Status {
    /** A finished search found a solution, and there is no cheaper one. */
    OPTIMAL,
    /** There is a solution, and there may be a cheaper one. */
    FEASIBLE,
    /** A finished search found no solution within the cutoff. Never the result of a limit. */
    INFEASIBLE,
    /** The budget ran out, or the solver gave up, with no solution. */
    STOPPED
  }

  private final Status status;
  private final int[] values;
  private final long bound;
  private final @Nullable SuspendedSearch suspended;

  private MipSolution(Status status, int[] values, long bound) {
    this(status, values, bound, null);
  }

  private MipSolution(
      Status status, int[] values, long bound, @Nullable SuspendedSearch suspended) {
    this.suspended = suspended;
    this.status = status;
    this.values = values.clone();
    this.bound = bound;
  }

  public static MipSolution optimal(int[] values, long cost) {
    return new MipSolution(Status.OPTIMAL, values, cost);
  }

  public static MipSolution feasible(int[] values, long bound) {
    return new MipSolution(Status.FEASIBLE, values, bound);
  }

  public static MipSolution infeasible() {
    return new MipSolution(Status.INFEASIBLE, new int[0], Long.MAX_VALUE);
  }

  public static MipSolution stopped(long bound) {
    return new MipSolution(Status.STOPPED, new int[0], bound);
  }

  /** This result with a way to go on, which spares the caller a new start on a larger budget. */
  public MipSolution withSuspended(SuspendedSearch search) {
    return new MipSolution(status, values, bound, search);
  }

  public Optional<SuspendedSearch> suspended() {
    return Optional.ofNullable(suspended);
  }

  public Status status() {
    return status;
  }

  /** Whether there is a solution. */
  public boolean found() {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }

  /** A copy of the solution; empty unless one was found. */
  public int[] values() {
    return values.clone();
  }

  /** A cost that no solution is below, or {@link #NO_BOUND}. */
  public long bound() {
    return bound;
  }
}
