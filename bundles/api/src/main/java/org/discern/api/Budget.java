package org.discern.api;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * How much longer a computation may run: a deadline, an amount of counted work, and cancellation.
 *
 * <p>Work is counted in operations, each about one step of an inner loop or one nanosecond. The
 * count must depend on the input and the seed alone, never on a clock: that is what makes a run
 * under a work limit repeatable. Call {@link #spend} at least every few milliseconds.
 *
 * <p>Thread-safe.
 */
public final class Budget {
  /** An amount of work that never runs out. */
  public static final long UNLIMITED = Long.MAX_VALUE / 4;

  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final @Nullable Budget parent;
  private final @Nullable Budget payer;
  private final long deadline;
  private final long work;
  private final AtomicLong spent = new AtomicLong();
  private volatile boolean cancelled;

  private Budget(@Nullable Budget parent, @Nullable Budget payer, long deadline, long work) {
    this.parent = parent;
    this.payer = payer;
    this.deadline = deadline;
    this.work = Math.min(work, UNLIMITED);
  }

  /** A budget that ends only when it is cancelled. */
  public static Budget unlimited() {
    return of(FOREVER, UNLIMITED);
  }

  /** A budget whose clock starts now. */
  public static Budget of(Duration time, long work) {
    return new Budget(null, null, after(time), work);
  }

  /** A part of this budget. What the part spends is spent here too. */
  public Budget portion(long work) {
    return new Budget(this, this, deadline, Math.min(work, workLeft()));
  }

  /** A part of this budget that also ends after the given time. */
  public Budget portion(Duration time, long work) {
    long end = after(time);
    return new Budget(this, this, end - deadline < 0 ? end : deadline, Math.min(work, workLeft()));
  }

  /**
   * A part of this budget with a fraction, from 0 to 1, of the time and of the work that are left.
   */
  public Budget share(double fraction) {
    return fraction >= 1
        ? portion(UNLIMITED)
        : portion(
            Duration.ofNanos((long) (timeLeft().toNanos() * fraction)),
            (long) (workLeft() * fraction));
  }

  /** A budget with this one's deadline and cancellation, but with its own count of work. */
  public Budget fork(long work) {
    return new Budget(this, null, deadline, work);
  }

  /** Counts work that was done, and says whether more may be done. */
  public boolean spend(long operations) {
    for (Budget budget = this; budget != null; budget = budget.payer) {
      budget.spent.addAndGet(operations);
    }
    return !exhausted();
  }

  /** Whether the computation must stop now, for any reason. */
  public boolean exhausted() {
    return workLeft() == 0 || expired();
  }

  /** Whether the deadline has passed or the budget was cancelled, whatever work is left. */
  public boolean expired() {
    return cancelled() || deadline - System.nanoTime() <= 0;
  }

  /** Ends this budget and all that were made from it. */
  public void cancel() {
    cancelled = true;
  }

  public boolean cancelled() {
    return cancelled || (parent != null && parent.cancelled());
  }

  public long spent() {
    return spent.get();
  }

  public long workLeft() {
    long own = Math.max(0, work - spent.get());
    return payer == null ? own : Math.min(own, payer.workLeft());
  }

  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  private static long after(Duration time) {
    return System.nanoTime() + (time.compareTo(FOREVER) < 0 ? time : FOREVER).toNanos();
  }
}
