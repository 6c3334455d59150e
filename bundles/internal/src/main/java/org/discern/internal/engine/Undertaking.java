package org.discern.internal.engine;

import org.discern.api.selection.Job;

/** A job whose outcome is more than one selection. Thread-safe. */
public interface Undertaking<R> {
  /** The job, to wait for or to cancel. */
  Job job();

  /** How far it has come, in a few words. */
  String stage();

  /** Whether it was asked to end early. */
  boolean cancelled();

  /**
   * Waits for the outcome, which after a cancellation is what there was by then.
   *
   * @throws DiscernException if the job ended with nothing to show
   */
  R result() throws InterruptedException;
}
