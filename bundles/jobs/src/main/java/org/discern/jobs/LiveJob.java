package org.discern.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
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
  private final Instant submitted;
  private final Consumer<Long> withdrawal;
  private final Budget budget = Budget.unlimited();
  private final CompletableFuture<R> outcome = new CompletableFuture<>();
  private volatile JobProgress progress = JobProgress.STARTING;
  private volatile Supplier<Duration> clock = () -> Duration.ZERO;
  private volatile boolean started;
  private volatile boolean stoppedByShutdown;
  private volatile String summary = "";
  private volatile Optional<Path> savedResult = Optional.empty();
  private volatile Optional<StoredRequest> request = Optional.empty();
  private volatile Optional<LiveJob<?>> whole = Optional.empty();

  /** The job that its task has submitted, whose progress is this one's. */
  private volatile Optional<LiveJob<?>> part = Optional.empty();

  /**
   * A job that waits.
   *
   * @param withdrawal takes a job out of the queue, if it still waits there
   */
  LiveJob(long id, Task<R> task, Instant submitted, Consumer<Long> withdrawal) {
    this.submitted = submitted;
    this.id = id;
    kind = task.kind();
    name = task.name();
    this.withdrawal = withdrawal;
  }

  void start() {
    started = true;
    restartClock();
  }

  /** It waits again, to be run anew. */
  void requeue() {
    started = false;
  }

  /** Starts a task as a part of this job, on a thread of its own. */
  <P> JobHandle<P> startPart(Task<P> task) {
    LiveJob<P> job = new LiveJob<>(id, task, submitted, ignored -> {});
    job.whole = Optional.of(this);
    job.start();
    part = Optional.of(job);
    Threads.daemon(
            "discern-job-" + id,
            () -> {
              try {
                job.succeed(job.run(task), Optional.empty());
              } catch (RuntimeException | Error failure) {
                job.fail(failure);
              }
            })
        .start();
    return job;
  }

  void keep(StoredRequest stored) {
    request = Optional.of(stored);
    if (cancelled() && !stoppedByShutdown) {
      stored.cancel();
    }
  }

  Optional<StoredRequest> request() {
    return whole.isPresent() ? whole.get().request() : request;
  }

  @Override
  public List<String> earlierBest() {
    return request().map(StoredRequest::best).orElse(List.of());
  }

  @Override
  public void improved(Supplier<List<String>> features) {
    request().ifPresent(stored -> stored.improved(features));
  }

  /** Runs the task on this thread. */
  R run(Task<R> task) {
    try {
      R result = task.run(this);
      summary = part.map(LiveJob::summary).orElseGet(() -> task.summary(result));
      return stoppedByShutdown
          ? task.withWarning(
              result,
              "Discern was stopped during the job, so this is the best set that it had then.")
          : result;
    } finally {
      Duration total = elapsed();
      clock = () -> total;
      progress = progress();
      part = Optional.empty();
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
      request.ifPresent(StoredRequest::cancel);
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
    R result = result();
    // A job that ran a whole command has its report, of which only the saved form is of use.
    return savedResult.isPresent() && request.isPresent()
        ? reader.apply(savedResult.get())
        : type.cast(result);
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
    return part.map(LiveJob::progress).orElse(progress);
  }

  @Override
  public Duration elapsed() {
    return part.map(LiveJob::elapsed).orElseGet(clock);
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
