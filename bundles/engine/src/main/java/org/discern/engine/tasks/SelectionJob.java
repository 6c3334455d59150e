package org.discern.engine.tasks;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.engine.Alternatives;
import org.discern.internal.engine.Sweep;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.report.Reports;
import org.discern.internal.report.SavedResult;

/** A job of the engine's as the public API shows it. */
public record SelectionJob(ListedJob job, Reports reports) implements Job {
  @Override
  public Selection result() throws InterruptedException {
    Object result = job.result(Object.class, this::read);
    if (result instanceof Selection selection) {
      return selection;
    }
    if (result instanceof Alternatives alternatives) {
      return alternatives.selection();
    }
    if (result instanceof Sweep sweep) {
      return sweep.lowest();
    }
    throw DiscernException.input(
        "this job made many selections, so it has no one set. The command that started it has the outcome.");
  }

  private Selection read(Path file) {
    SavedResult saved = reports.read(file);
    if (!saved.checksumHolds()) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          file + " was changed after it was saved. Check it with the verify command.");
    }
    return saved.selection();
  }

  @Override
  public Progress progress() {
    return ProgressReporter.read(job);
  }

  @Override
  public void cancel() {
    job.cancel();
  }

  @Override
  public boolean await(Duration timeout) throws InterruptedException {
    return job.await(timeout);
  }

  @Override
  public long id() {
    return job.id();
  }

  @Override
  public String name() {
    return job.name();
  }

  @Override
  public Instant submitted() {
    return job.submitted();
  }

  @Override
  public State state() {
    return job.state();
  }

  @Override
  public Optional<Path> savedResult() {
    return job.savedResult();
  }
}
