package org.discern.commands.call;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.discern.api.Budget;
import org.discern.api.DiscernException;
import org.discern.api.Message;
import org.discern.commands.caller.Caller;
import org.discern.commands.caller.ExitCode;
import org.discern.internal.jobs.JobContext;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.Task;
import org.discern.internal.jobs.WholeFile;
import org.discern.internal.option.ReadingOptions;
import org.discern.internal.report.Report;

/**
 * A job that runs a stored call: it reads the table, and then follows the command's own job.
 *
 * @param resumed whether the process may still be starting, so that plug-ins are yet to come
 */
record CallTask(CallRunner runner, StoredCall stored, Path folder, boolean resumed)
    implements Task<Report> {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_MILLIS = 100;

  @Override
  public String kind() {
    return stored.call().command();
  }

  @Override
  public String name() {
    return String.valueOf(stored.call().values().get(ReadingOptions.TABLE.name()));
  }

  @Override
  public Report run(JobContext job) {
    if (resumed) {
      awaitPlugins(job);
    }
    Follower follower = new Follower(job, stored.limit());

    Path checkpoint = new JobQueue.Request("", folder).inputs().resolve("checkpoint");
    try {
      runner.run(stored.call(), Optional.of(checkpoint), follower);
    } catch (DiscernException e) {
      throw follower.late()
          ? new DiscernException(
              DiscernException.Kind.LIMIT,
              "the job had no result within the server's limit of %d s. Ask for less, or have jobSeconds raised."
                  .formatted(stored.limit().toSeconds()),
              e)
          : e;
    }
    Report report = follower.report.orElseThrow();
    // The other forms of a result that is saved whole can be made from its JSON.
    if (runner.services().findKind(kind()).isEmpty()) {
      saveOtherForms(report);
    }
    return report;
  }

  private void saveOtherForms(Report report) {
    try {
      if (report instanceof Report.Tabular tabular) {
        WholeFile.write(folder.resolve("result.csv"), tabular::csv);
      }
      if (report instanceof Report.Illustrated illustrated) {
        WholeFile.write(folder.resolve("result.html"), illustrated::html);
      }
    } catch (IOException e) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE, "the result could not be saved. Is the disk full?", e);
    }
  }

  private void awaitPlugins(JobContext job) {
    job.report(JobProgress.of("Waiting for the plug-ins"));
    Budget wait = job.budget().portion(PATIENCE, Budget.UNLIMITED);
    try {
      while (!(StoredJobs.plugins(runner.services()).containsAll(stored.plugins())
              && runner.services().absentCommands().isEmpty())
          && !wait.exhausted()) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Passes the command's progress to the job, and the job's end to the command. */
  private static final class Follower implements Caller {
    final CompletableFuture<Void> interrupt = new CompletableFuture<>();
    Optional<Report> report = Optional.empty();

    private final JobContext job;
    private final Duration limit;
    private final long start = System.nanoTime();

    Follower(JobContext job, Duration limit) {
      this.job = job;
      this.limit = limit;
    }

    boolean late() {
      return !limit.isZero() && System.nanoTime() - start > limit.toNanos();
    }

    @Override
    public CompletionStage<Void> interrupt() {
      return interrupt;
    }

    @Override
    public void progress(String stage, Duration elapsed, String hint) {
      job.report(JobProgress.of(stage));
      if (job.budget().cancelled() || late()) {
        interrupt.complete(null);
      }
    }

    /** The result holds the warnings too. */
    @Override
    public void tell(Message text) {}

    @Override
    public int result(Report made, boolean json, boolean whole) {
      report = Optional.of(made);
      return ExitCode.RESULT;
    }
  }
}
