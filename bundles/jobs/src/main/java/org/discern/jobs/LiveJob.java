package org.discern.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.discern.api.Budget;
import org.discern.api.selection.Job;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobHandle;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.Threads;

/** A job that this queue took. Once it has ended, it holds nothing but its outcome. Thread-safe. */
final class LiveJob<R> implements JobHandle<R>, JobContext {
  private final long id;
  private final String kind;
  private final String name;
  private final Instant submitted = Instant.now();
  private final Consumer<Long> withdrawal;
  private final Budget budget = Budget.unlimited();
  private final CompletableFuture<R> outcome = new CompletableFuture<>();
  private volatile JobProgress progress = JobProgress.STARTING;
  private volatile Supplier<Duration> clock = () -> Duration.ZERO;
  private volatile boolean started;
  private volatile boolean stoppedByShutdown;
  private volatile String summary = "";
  private volatile Optional<Path> savedResult = Optional.empty();

  /**
   * A job that waits.
   *
   * @param withdrawal takes a job out of the queue, if it still waits there
   */
  LiveJob(long id, Task<R> task, Consumer<Long> withdrawal) {
    this.id = id;
    kind = task.kind();
    name = task.name();
    this.withdrawal = withdrawal;
  }

  void start() {
    started = true;
    restartClock();
  }

  /** Runs the task on this thread. */
  R run(Task<R> task) {
    try {
      R result = task.run(this);
      summary = task.summary(result);
      return stoppedByShutdown
          ? task.withWarning(
              result,
              "Discern was stopped during the job, so this is the best set that it had then.")
          : result;
    } finally {
      Duration total = elapsed();
      clock = () -> total;
    }
  }

  void shutDown() {
    stoppedByShutdown = true;
    budget.cancel();
  }

  void succeed(R result, Optional<Path> file) {
    savedResult = file;
    outcome.complete(result);
  }

  void fail(Throwable failure) {
    outcome.completeExceptionally(failure);
  }

  @Override
  public void report(JobProgress progress) {
    this.progress = progress;
  }

  @Override
  public void restartClock() {
    long start = System.nanoTime();
    clock = () -> Duration.ofNanos(System.nanoTime() - start);
  }

  @Override
  public Job.State state() {
    if (outcome.isDone()) {
      return outcome.isCompletedExceptionally() ? Job.State.FAILED : Job.State.DONE;
    }
    return started ? Job.State.RUNNING : Job.State.QUEUED;
  }

  @Override
  public void cancel() {
    if (!outcome.isDone()) {
      budget.cancel();
      withdrawal.accept(id);
    }
  }

  @Override
  public boolean await(Duration timeout) throws InterruptedException {
    return Threads.ends(outcome, timeout);
  }

  @Override
  public R result() throws InterruptedException {
    return Threads.resultOf(outcome);
  }

  @Override
  public <T> T result(Class<T> type, Function<Path, T> reader) throws InterruptedException {
    return type.cast(result());
  }

  @Override
  public boolean cancelled() {
    return budget.cancelled();
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public String kind() {
    return kind;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Instant submitted() {
    return submitted;
  }

  @Override
  public JobProgress progress() {
    return progress;
  }

  @Override
  public Duration elapsed() {
    return clock.get();
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public Optional<Path> savedResult() {
    return savedResult;
  }
}
