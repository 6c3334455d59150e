package org.discern.internal.jobs;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discern.api.DiscernException;
import org.discern.internal.config.Settings;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Runs tasks in the order in which they came, within the configured bounds. Thread-safe. */
@ProviderType
public interface JobQueue {
  /** Writes a result as the JSON that is saved. */
  @ConsumerType
  interface Saver<R> {
    void write(R result, Writer out) throws IOException;
  }

  /**
   * What it takes to run a job again.
   *
   * @param text for the {@link Resumer} to read
   * @param files from {@link #newFolder}
   */
  record Request(String text, Path files) {
    /** The part of the folder that is deleted once the job has its outcome. */
    public Path inputs() {
      return files.resolve("input");
    }
  }

  /** A task that was made anew, and how its result is saved. */
  record Resumed<R>(Task<R> task, Saver<R> saver) {}

  /** Makes a job's task from its request. */
  @ConsumerType
  interface Resumer {
    /** Throws a DiscernException if the request is damaged. */
    Resumed<?> resume(Request request);

    /** Whether jobs of a kind can run now. The others stay on disk until they can. */
    default boolean canRun(String kind) {
      return true;
    }
  }

  /** Takes a new configuration, for the jobs that are submitted from now on. */
  void configure(Map<String, ?> configuration);

  /**
   * The configuration in force. Read it before submitting, so that a job keeps the defaults of that
   * moment.
   */
  Settings settings();

  /**
   * Queues a task, and returns at once. The job is not saved, and is listed only until it ends.
   * What a task submits from its job's own thread is part of that job: it starts at once, and its
   * progress is the job's.
   *
   * @throws DiscernException of kind BUSY if the queue is full
   */
  <R> JobHandle<R> submit(Task<R> task);

  /**
   * Queues a task whose result or failure is saved, and can be looked up even after a restart.
   *
   * @throws DiscernException as {@link #submit} does, and of kind FAILURE if nothing can be saved
   */
  <R> JobHandle<R> submitInBackground(Task<R> task, Saver<R> saver);

  /**
   * A new folder among the jobs', for the files of a request.
   *
   * @throws DiscernException as {@link #submitInBackground} would
   */
  Path newFolder();

  /**
   * Makes a background job last: if the process ends before it does, it runs again at the next
   * start.
   */
  void keep(long id, Request request) throws IOException;

  /** What was kept of a job, even of one that has ended. */
  Optional<Request> request(long id);

  /**
   * Queues the lasting jobs that have no outcome yet, and those of any folder that is configured
   * later.
   */
  void resumeWith(Resumer resumer);

  /**
   * Stops the lasting jobs, and leaves them on disk with their best sets, until {@link
   * #resumeWith}.
   */
  void suspend() throws InterruptedException;

  /** The jobs that wait or run, and the latest background jobs that have ended, by rising id. */
  List<ListedJob> jobs();

  /** A job that waits or runs, or any saved one, even if it is too old to be listed. */
  Optional<ListedJob> job(long id);

  /**
   * Deletes a job with its files. No later job gets its number.
   *
   * @return false if it has not ended, and so stays
   */
  boolean remove(long id) throws IOException;

  /**
   * Ends the jobs of these kinds, and waits until their results are saved. A bundle calls this when
   * it stops, since the queue outlives it.
   */
  void stop(Set<String> kinds) throws InterruptedException;
}
