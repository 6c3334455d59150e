package org.discern.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.discern.api.DiscernException;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.jobs.OperatorLog;
import org.discern.internal.jobs.Task;
import org.discern.internal.option.Frontend;

/** A job in the queue, with all that it needs to run and be saved. Guarded by the queue's lock. */
final class QueuedJob<R> {
  /** A job under which the process has died so often does not run again. */
  private static final int MOST_CRASHES = 2;

  /**
   * How a run ended.
   *
   * @param saved whether the job folder has all that it should
   * @param announcement tells those who wait for the job
   */
  record Outcome(boolean saved, Runnable announcement) {}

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

  /**
   * A job that a crash or a stop left unfinished, from its stored request.
   *
   * @throws DiscernException if it cannot or must not run again
   */
  static QueuedJob<?> resumed(
      ListedJob saved, JobFolder folder, JobQueue.Resumer maker, Consumer<Long> cancelWaiting) {
    StoredRequest stored =
        StoredRequest.read(folder.requestFile(saved.id()))
            .orElseThrow(
                () ->
                    new DiscernException(
                        DiscernException.Kind.FAILURE,
                        "the job's request is damaged. Submit it again."));
    if (stored.cancelled()) {
      stored.ended();
      throw new DiscernException(
          DiscernException.Kind.CANCELLED,
          "the job was cancelled, and Discern stopped before it had a result.");
    }
    QueuedJob<?> entry = of(saved, folder, maker.resume(stored.request()), cancelWaiting);
    entry.job.keep(stored);
    int crashes = stored.countCrashes();
    if (crashes >= MOST_CRASHES) {
      entry.log("is given up, since the process died twice while it ran");
      stored.ended();
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          "the server died twice while this job ran, so it is not run again. If it was not the cause, submit it again.");
    }
    entry.suspect = crashes > 0;
    entry.log("is queued again");
    return entry;
  }

  private static <R> QueuedJob<R> of(
      ListedJob saved,
      JobFolder folder,
      JobQueue.Resumed<R> resumed,
      Consumer<Long> cancelWaiting) {
    LiveJob<R> job = new LiveJob<>(saved.id(), resumed.task(), saved.submitted(), cancelWaiting);
    return new QueuedJob<>(job, resumed.task(), folder, Optional.of(resumed.saver()));
  }

  Outcome succeed(R result) {
    try {
      Optional<Path> file =
          saver.isPresent()
              ? Optional.of(folder.saveResult(job, result, saver.get()))
              : Optional.empty();
      log(("is done after " + job.elapsed().toSeconds() + " s. " + job.summary()).strip());
      return new Outcome(true, () -> job.succeed(result, file));
    } catch (IOException | RuntimeException e) {
      R warned =
          task.withWarning(
              result, "The result could not be saved (" + e + "), so a restart will lose it.");
      log("is done, but its result could not be saved: " + e);
      return new Outcome(false, () -> job.succeed(warned, Optional.empty()));
    }
  }

  Outcome fail(Throwable failure) {
    if (suspended) {
      return leaveForLater();
    }
    log(
        "failed: "
            + (failure instanceof DiscernException known
                ? known.text().spell(Frontend.SHELL)
                : failure));
    return new Outcome(
        saver.isEmpty() || folder.saveFailure(job, failure), () -> job.fail(failure));
  }

  Outcome leaveForLater() {
    job.request().ifPresent(stored -> stored.running(false));
    log("is suspended");
    return new Outcome(
        true,
        () -> job.fail(new DiscernException(DiscernException.Kind.CANCELLED, SavedJob.SUSPENDED)));
  }

  boolean lasting() {
    return job.request().isPresent();
  }

  void log(String event) {
    OperatorLog.write("Job " + job.id() + " (" + job.kind() + " " + job.name() + ") " + event);
  }
}
