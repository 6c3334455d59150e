package org.discern.engine;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.api.selection.Selection;
import org.discern.api.table.ReadOptions;
import org.discern.internal.config.Setting;
import org.discern.internal.report.Reports;
import org.discern.internal.report.Run;

/**
 * The background jobs on disk. {@code N.job} is written when job N is submitted and again when it
 * ends, and {@code N.json} is its saved result. Each file is replaced whole or not at all, and none
 * is ever deleted. The folder is made when the first job needs it. Thread-safe.
 *
 * @param version Discern's, for the saved results
 */
record JobFolder(Path path, Reports reports, String version) {
  private static final String RECORD = ".job";
  private static final String RESULT = ".json";

  /** What a saved result says about the reading of its table. */
  record Reading(ReadOptions options, Duration time) {}

  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The place of one job. */
  record Slot(JobFolder folder, Job job, Reading reading) {
    Path save(Selection selection) throws IOException {
      Duration total = reading.time().plus(selection.discretizeTime()).plus(selection.solveTime());
      Map<String, String> versions =
          Map.of("discern", folder.version, "java", Runtime.version().toString());
      Run run = new Run(selection, reading.options(), reading.time(), total, versions);
      Path file = folder.file(job.id(), RESULT);
      write(file, folder.reports.selection(run)::json);
      record(SavedJob.describe(job));
      return file;
    }

    /** Says whether the failure was saved. */
    boolean save(Throwable failure) {
      try {
        record(SavedJob.describe(job, failure));
        return true;
      } catch (IOException e) {
        return false;
      }
    }

    private void record(Properties description) throws IOException {
      write(folder.file(job.id(), RECORD), out -> description.store(out, null));
    }
  }

  JobFolder at(Path other) {
    return new JobFolder(other, reports, version);
  }

  /** Takes the job's id for good, and shows before any work is done that it can be saved. */
  Slot reserve(Job job, Reading reading) {
    try {
      Slot slot = new Slot(this, job, reading);
      slot.record(SavedJob.describe(job));
      return slot;
    } catch (IOException e) {
      throw new DiscernException(
          DiscernException.Kind.FAILURE,
          "cannot save jobs in "
              + path
              + " ("
              + e
              + ").\nMake it a folder that can be written, or set "
              + Setting.JOB_FOLDER.key()
              + " in the configuration "
              + Setting.PID
              + ".",
          e);
    }
  }

  /** The ids that are taken. A folder that cannot be listed has none. */
  Set<Long> ids() {
    String[] names = path.toFile().list();
    Set<Long> ids = new HashSet<>();
    for (String name : names == null ? new String[0] : names) {
      if (name.matches("[1-9]\\d{0,14}\\.(job|json)")) {
        ids.add(Long.valueOf(name.substring(0, name.indexOf('.'))));
      }
    }
    return ids;
  }

  long lastId() {
    Set<Long> ids = ids();
    return ids.isEmpty() ? 0 : Collections.max(ids);
  }

  /** A job that is known not to wait or run. */
  Optional<Job> job(long id) {
    return SavedJob.read(id, file(id, RECORD), file(id, RESULT), reports);
  }

  private Path file(long id, String extension) {
    return path.resolve(id + extension);
  }

  private static void write(Path file, Content content) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Path draft = file.resolveSibling("." + file.getFileName() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        Writer out =
            new java.io.OutputStreamWriter(
                Channels.newOutputStream(channel), StandardCharsets.UTF_8);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
