package org.discern.jobs;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.discern.internal.jobs.Folders;
import org.discern.internal.jobs.JobQueue;
import org.discern.internal.jobs.OperatorLog;
import org.discern.internal.jobs.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to run a job again, in its file {@code N.request}. Thread-safe.
 *
 * <p>The file says whether the job is running. If it still does at the next start, the process died
 * under it.
 */
final class StoredRequest {
  /** A job that ends sooner starts afresh, and so gives the very answer of an undisturbed run. */
  private static final Duration SAVING_PERIOD = Duration.ofSeconds(3);

  private final Path file;
  private final Properties content;
  private @Nullable Supplier<List<String>> unsavedBest;

  private StoredRequest(Path file, Properties content) {
    this.file = file;
    this.content = content;
  }

  static StoredRequest create(Path file, JobQueue.Request request, boolean running)
      throws IOException {
    Properties content = new Properties();
    content.setProperty("request", request.text());
    content.setProperty("files", String.valueOf(request.files().getFileName()));
    content.setProperty("running", Boolean.toString(running));
    WholeFile.write(file, out -> content.store(out, null));
    return new StoredRequest(file, content);
  }

  /** Empty if the file is absent or damaged. */
  static Optional<StoredRequest> read(Path file) {
    try (Reader in = Files.newBufferedReader(file)) {
      Properties content = new Properties();
      content.load(in);
      return content.containsKey("request")
              && content.getProperty("files", "").matches("\\w+")
              && content.getProperty("crashes", "0").matches("\\d{1,9}")
          ? Optional.of(new StoredRequest(file, content))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  JobQueue.Request request() {
    return new JobQueue.Request(
        content.getProperty("request", ""),
        file.resolveSibling(JobFolder.FILES).resolve(content.getProperty("files", "")));
  }

  /** Counts a crash if the job was left running, and returns how many it has had. */
  synchronized int countCrashes() {
    int crashes = Integer.parseInt(content.getProperty("crashes", "0"));
    if (Boolean.parseBoolean(content.getProperty("running"))) {
      content.setProperty("crashes", Integer.toString(++crashes));
      running(false);
    }
    return crashes;
  }

  synchronized void running(boolean running) {
    content.setProperty("running", Boolean.toString(running));
    save();
  }

  /** Saved at once, since the process may end before the job does. */
  synchronized void cancel() {
    content.setProperty("cancelled", "true");
    save();
  }

  synchronized boolean cancelled() {
    return Boolean.parseBoolean(content.getProperty("cancelled"));
  }

  synchronized List<String> best() {
    return content.getProperty("best", "").lines().toList();
  }

  /** Saves the set soon, unless a better one has come by then. */
  synchronized void improved(Supplier<List<String>> best) {
    if (unsavedBest == null) {
      CompletableFuture.delayedExecutor(SAVING_PERIOD.toSeconds(), TimeUnit.SECONDS)
          .execute(this::saveBest);
    }
    unsavedBest = best;
  }

  private synchronized void saveBest() {
    if (unsavedBest != null) {
      save();
    }
  }

  /** The job has its outcome, and needs its inputs no more. */
  synchronized void ended() {
    unsavedBest = null;
    Folders.delete(request().inputs());
  }

  private void save() {
    if (unsavedBest != null) {
      content.setProperty("best", String.join("\n", unsavedBest.get()));
      unsavedBest = null;
    }
    try {
      WholeFile.write(file, out -> content.store(out, null));
    } catch (IOException e) {
      OperatorLog.write("Cannot update " + file + ": " + e);
    }
  }
}
