package org.discern.jobs;

import java.util.Optional;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.OperatorLog;
import org.discern.internal.jobs.Task;

/** A job in the queue, with all that it needs to run and be saved. Guarded by the queue's lock. */
final class QueuedJob<R> {
  final LiveJob<R> job;
  final Task<R> task;

  /** The one that was configured when the job came. */
  final JobFolder folder;

  /** Empty unless it runs in the background. */
  final Optional<JobQueue.Saver<R>> saver;

  /**
   * The process died under it once. Two such never run together, so that a second crash has one
   * suspect.
   */
  boolean suspect;

  /** Another job has run beside it. */
  boolean shared;

  /** The heap ran out while it shared it, so it now runs with no other. */
  boolean alone;

  /** It is being stopped, and is to run again later. */
  volatile boolean suspended;

  QueuedJob(LiveJob<R> job, Task<R> task, JobFolder folder, Optional<JobQueue.Saver<R>> saver) {
    this.job = job;
    this.task = task;
    this.folder = folder;
    this.saver = saver;
  }

  boolean lasting() {
    return job.request().isPresent();
  }

  void log(String event) {
    OperatorLog.write("Job " + job.id() + " (" + job.kind() + " " + job.name() + ") " + event);
  }
}
