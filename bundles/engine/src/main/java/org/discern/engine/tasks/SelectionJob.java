package org.discern.engine.tasks;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.engine.report.saved.ResultReader;
import org.discern.engine.result.Alternatives;
import org.discern.engine.result.SavedResult;
import org.discern.engine.result.Sweep;
import org.discern.internal.jobs.ListedJob;
import org.discern.report.json.SavedFile;

/** A job of the engine's as the public API shows it. */
public record SelectionJob(ListedJob job) implements Job {
  /** Empty if the job is none of the engine's. */
  public static Optional<SelectionJob> of(ListedJob job) {
    return Optional.of(job)
        .filter(any -> SelectionTask.KINDS.contains(job.kind()))
        .map(SelectionJob::new);
  }

  /** The options under which its bound holds, as in ", given --beta 2". */
  public String conditions() {
    return job.progress().details().getOrDefault(ProgressReporter.CONDITIONS, "");
  }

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
    SavedResult saved = ResultReader.read(SavedFile.read(file));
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
