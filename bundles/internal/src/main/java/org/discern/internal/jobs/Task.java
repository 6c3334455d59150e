package org.discern.internal.jobs;

import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ConsumerType;

/** What a job computes. A new kind of job is one such class, in any bundle. */
@ConsumerType
public interface Task<R> {
  /** A word that is saved with the job, and so must never change. Usually its command's name. */
  String kind();

  /** The name of its table. */
  String name();

  /**
   * Does the work, once, on the job's own thread. When the job is cancelled, it returns soon with
   * the best that it has.
   *
   * @throws DiscernException if it has nothing to show
   */
  R run(JobContext context);

  /** The result in a few words, for the list of jobs. */
  default String summary(R result) {
    return "";
  }

  /**
   * The result with a warning of the queue's: that a shutdown cut it short, or that it is not
   * saved.
   */
  default R withWarning(R result, String warning) {
    return result;
  }
}
