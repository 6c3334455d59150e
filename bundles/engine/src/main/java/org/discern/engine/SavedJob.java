package org.discern.engine;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Progress;
import org.discern.api.selection.Selection;
import org.discern.internal.report.Reports;
import org.discern.internal.report.SavedResult;
import org.jspecify.annotations.Nullable;

/**
 * A job that has ended, as its files have it. Its result is read whenever it is asked for.
 *
 * @param failure why there is no result, if there is none
 */
record SavedJob(
    long id,
    String name,
    Instant submitted,
    Progress progress,
    Optional<Path> savedResult,
    DiscernException failure,
    Reports reports)
    implements Job {
  private static final String NO_OUTCOME =
      "the job has no saved result: the process was killed while it ran, or the file was removed. Submit it again.";

  static Properties describe(Job job) {
    Progress progress = job.progress();
    Properties record = new Properties();
    record.setProperty("table", job.name());
    record.setProperty("submitted", job.submitted().toString());
    record.setProperty("phase", progress.phase().name());
    progress.best().ifPresent(best -> record.setProperty("best", "" + best));
    progress.bound().ifPresent(bound -> record.setProperty("bound", "" + bound));
    record.setProperty("elapsed", progress.elapsed().toString());
    return record;
  }

  static Properties describe(Job job, Throwable failure) {
    Properties record = describe(job);
    if (failure instanceof DiscernException known) {
      record.setProperty("failure", known.kind().name());
      record.setProperty("reason", String.valueOf(known.getMessage()));
    } else {
      record.setProperty("reason", "the job failed with " + failure + ".");
    }
    return record;
  }

  /** Empty if neither file exists. A damaged record does not hide a good result. */
  static Optional<Job> read(long id, Path recordFile, Path resultFile, Reports reports) {
    Optional<Path> result = Optional.of(resultFile).filter(Files::exists);
    if (result.isEmpty() && !Files.exists(recordFile)) {
      return Optional.empty();
    }
    try (Reader in = Files.newBufferedReader(recordFile)) {
      Properties record = new Properties();
      record.load(in);
      return Optional.of(
          new SavedJob(
              id,
              record.getProperty("table", ""),
              Instant.parse(record.getProperty("submitted", "")),
              new Progress(
                  Phase.valueOf(record.getProperty("phase", "")),
                  number(record.getProperty("best")),
                  number(record.getProperty("bound")),
                  Duration.parse(record.getProperty("elapsed", ""))),
              result,
              new DiscernException(
                  DiscernException.Kind.valueOf(record.getProperty("failure", "FAILURE")),
                  record.getProperty("reason", NO_OUTCOME)),
              reports));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      DiscernException damaged =
          new DiscernException(
              DiscernException.Kind.FAILURE,
              recordFile + " cannot be read, and the job has no result. Submit it again.",
              e);
      return Optional.of(
          new SavedJob(id, "", Instant.EPOCH, new Timeline().now(), result, damaged, reports));
    }
  }

  private static OptionalInt number(@Nullable String text) {
    return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  @Override
  public State state() {
    return savedResult.isPresent() ? State.DONE : State.FAILED;
  }

  @Override
  public void cancel() {}

  @Override
  public boolean await(Duration timeout) {
    return true;
  }

  @Override
  public Selection result() {
    Path file = savedResult.orElseThrow(() -> failure);
    SavedResult saved = reports.read(file);
    if (!saved.checksumHolds()) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          file + " was changed after it was saved. Check it with the verify command.");
    }
    return saved.selection();
  }
}
