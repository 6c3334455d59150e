package org.discern.dense.matrix;

/** The operations that one search has done, and has not yet charged to a budget. For one thread. */
public final class WorkCounter {
  private long pending;

  public void add(long operations) {
    pending += operations;
  }

  public long pending() {
    return pending;
  }

  /** Returns the pending operations, and starts again from 0. */
  public long take() {
    long taken = pending;
    pending = 0;
    return taken;
  }
}
