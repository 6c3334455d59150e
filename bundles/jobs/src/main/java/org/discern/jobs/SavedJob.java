package org.discern.jobs;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.internal.jobs.JobProgress;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.option.Frontend;

/**
 * A job that has ended, as its files have it. Its record is a properties file, in which each key
 * that is not the queue's own is one of the task's {@link JobProgress#details}.
 *
 * @param failure why there is no result, if there is none
 * @param suspended whether it has no outcome yet, and will run again
 */
record SavedJob(
    long id,
    String kind,
    String name,
    Instant submitted,
    JobProgress progress,
    Duration elapsed,
    String summary,
    Optional<Path> savedResult,
    DiscernException failure,
    boolean suspended,
    boolean cancelled)
    implements ListedJob {
  /** The kind of a record that names none, as those of the first release do. */
  private static final String FIRST_KIND = "select";

  private static final Set<String> OWN_KEYS =
      Set.of(
          "kind",
          "table",
          "submitted",
          "stage",
          "elapsed",
          "summary",
          "failure",
          "reason",
          "cancelled");

  private static final String NO_OUTCOME =
      "the job has no saved result: the process was killed while it ran, or the file was removed. Submit it again.";

  static final String SUSPENDED =
      "Discern was stopped before the job ended. It runs again when Discern is back.";

  static Properties describe(ListedJob job) {
    Properties record = new Properties();
    record.putAll(job.progress().details());
    record.setProperty("kind", job.kind());
    record.setProperty("table", job.name());
    record.setProperty("submitted", job.submitted().toString());
    record.setProperty("stage", job.progress().text());
    record.setProperty("elapsed", job.elapsed().toString());
    record.setProperty("summary", job.summary());
    record.setProperty("cancelled", Boolean.toString(job.cancelled()));
    return record;
  }

  static Properties describe(ListedJob job, Throwable failure) {
    Properties record = describe(job);
    if (failure instanceof DiscernException known) {
      record.setProperty("failure", known.kind().name());
      record.setProperty("reason", known.text().spell(Frontend.SHELL));
    } else {
      record.setProperty("reason", "the job failed with " + failure + ".");
    }
    return record;
  }

  /** Empty if neither file exists. A damaged record does not hide a good result. */
  static Optional<ListedJob> read(long id, Path recordFile, Path resultFile, boolean lasting) {
    Optional<Path> result = Optional.of(resultFile).filter(Files::exists);
    if (result.isEmpty() && !Files.exists(recordFile)) {
      return Optional.empty();
    }
    try (Reader in = Files.newBufferedReader(recordFile)) {
      Properties record = new Properties();
      record.load(in);
      return Optional.of(
          of(id, record, result, lasting && result.isEmpty() && !record.containsKey("reason")));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      DiscernException damaged =
          new DiscernException(
              DiscernException.Kind.FAILURE,
              recordFile + " cannot be read, and the job has no result. Submit it again.",
              e);
      return Optional.of(
          new SavedJob(
              id,
              FIRST_KIND,
              "",
              Instant.EPOCH,
              JobProgress.STARTING,
              Duration.ZERO,
              "",
              result,
              damaged,
              false,
              false));
    }
  }

  private static SavedJob of(long id, Properties record, Optional<Path> result, boolean suspended) {
    Map<String, String> details =
        record.stringPropertyNames().stream()
            .filter(key -> !OWN_KEYS.contains(key))
            .collect(Collectors.toMap(key -> key, record::getProperty));
    return new SavedJob(
        id,
        record.getProperty("kind", FIRST_KIND),
        record.getProperty("table", ""),
        Instant.parse(record.getProperty("submitted", "")),
        new JobProgress(record.getProperty("stage", ""), Map.of(), details),
        Duration.parse(record.getProperty("elapsed", "")),
        record.getProperty("summary", ""),
        result,
        new DiscernException(
            DiscernException.Kind.valueOf(record.getProperty("failure", "FAILURE")),
            record.getProperty("reason", suspended ? SUSPENDED : NO_OUTCOME)),
        suspended,
        Boolean.parseBoolean(record.getProperty("cancelled"))
            || "CANCELLED".equals(record.getProperty("failure")));
  }

  @Override
  public Job.State state() {
    return savedResult.isPresent()
        ? Job.State.DONE
        : suspended ? Job.State.QUEUED : Job.State.FAILED;
  }

  @Override
  public void cancel() {}

  @Override
  public boolean await(Duration timeout) {
    return true;
  }

  @Override
  public <T> T result(Class<T> type, Function<Path, T> reader) {
    return reader.apply(savedResult.orElseThrow(() -> failure));
  }
}
