package org.discern.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.discern.internal.config.Setting;
import org.discern.internal.jobs.Folders;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.ListedJob;
import org.discern.internal.jobs.PrivateFiles;
import org.discern.internal.jobs.WholeFile;

/**
 * The background jobs on disk. {@code N.job} is written when job N is submitted and again when it
 * ends, and {@code N.json} is its saved result. A lasting job also has {@code N.request}, and a
 * folder under {@code files}. {@code N.removed} keeps the greatest number of a job that was
 * removed, and is empty so that a full disk has room for it. Each file is replaced whole or not at
 * all. The folder is made when the first job needs it. Thread-safe.
 */
record JobFolder(Path path) {
  private static final String RECORD = ".job";
  private static final String RESULT = ".json";
  private static final String REQUEST = ".request";
  private static final String REMOVED = ".removed";
  static final String FILES = "files";

  /** Takes the job's id for good, and shows before any work is done that it can be saved. */
  void reserve(ListedJob job) {
    try {
      PrivateFiles.ownFolder(path);
      record(job, SavedJob.describe(job));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  Path newFolder() {
    try {
      return PrivateFiles.createFolders(
          PrivateFiles.ownFolder(path)
              .resolve(FILES)
              .resolve(Long.toHexString(ThreadLocalRandom.current().nextLong())));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  Path requestFile(long id) {
    return file(id, REQUEST);
  }

  /** The lasting jobs that have no outcome, by rising id. */
  List<ListedJob> unfinished() {
    return ids().stream()
        .sorted()
        .filter(id -> !Files.exists(file(id, RESULT)))
        .flatMap(id -> job(id).stream())
        .filter(job -> job.state() == Job.State.QUEUED)
        .toList();
  }

  /**
   * Deletes the inputs that a crash left with no job to run on them. Young ones may belong to a job
   * that is being submitted.
   */
  void deleteUnclaimedInputs() {
    Set<Path> claimed = new HashSet<>();
    for (ListedJob job : unfinished()) {
      StoredRequest.read(requestFile(job.id())).ifPresent(s -> claimed.add(s.request().files()));
    }
    long recent = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
    for (String name : names(path.resolve(FILES))) {
      Path files = path.resolve(FILES).resolve(name);
      if (!claimed.contains(files) && files.toFile().lastModified() < recent) {
        Folders.delete(new JobQueue.Request("", files).inputs());
      }
    }
  }

  private static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : List.of(names);
  }

  private DiscernException unwritable(IOException e) {
    return new DiscernException(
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

  <R> Path saveResult(ListedJob job, R result, JobQueue.Saver<R> saver) throws IOException {
    Path file = file(job.id(), RESULT);
    WholeFile.write(file, out -> saver.write(result, out));
    record(job, SavedJob.describe(job));
    return file;
  }

  /** Says whether the failure was saved. */
  boolean saveFailure(ListedJob job, Throwable failure) {
    try {
      record(job, SavedJob.describe(job, failure));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** The ids that are taken. A folder that cannot be listed has none. */
  Set<Long> ids() {
    return ids("\\.(job|json)");
  }

  private Set<Long> ids(String extension) {
    Set<Long> ids = new HashSet<>();
    for (String name : names(path)) {
      if (name.matches("[1-9]\\d{0,14}" + extension)) {
        ids.add(Long.valueOf(name.substring(0, name.indexOf('.'))));
      }
    }
    return ids;
  }

  long lastId() {
    return ids("\\.(job|json|removed)").stream().max(Long::compare).orElse(0L);
  }

  /** The request goes before the result, so that a crash in between never runs the job again. */
  void remove(long id) throws IOException {
    Optional<StoredRequest> stored = StoredRequest.read(requestFile(id));
    Files.deleteIfExists(requestFile(id));
    stored.ifPresent(request -> Folders.delete(request.request().files()));
    if (id >= lastId()) {
      Set<Long> earlier = ids("\\.removed");
      WholeFile.write(file(id, REMOVED), out -> {});
      earlier.stream()
          .filter(other -> other < id)
          .forEach(other -> Folders.delete(file(other, REMOVED)));
    }
    Files.deleteIfExists(file(id, RESULT));
    Files.deleteIfExists(file(id, RECORD));
  }

  /** A job that is known not to wait or run. */
  Optional<ListedJob> job(long id) {
    return SavedJob.read(id, file(id, RECORD), file(id, RESULT), Files.exists(requestFile(id)));
  }

  private void record(ListedJob job, Properties description) throws IOException {
    WholeFile.write(file(job.id(), RECORD), out -> description.store(out, null));
  }

  private Path file(long id, String extension) {
    return path.resolve(id + extension);
  }
}
