package org.discern.internal.jobs;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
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
   * The configuration in force. Read it before submitting, so that a job keeps the defaults of that
   * moment.
   */
  Settings settings();

  /**
   * Queues a task, and returns at once. The job is not saved, and is listed only until it ends.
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

  /** The jobs that wait or run, and the latest background jobs that have ended, by rising id. */
  List<ListedJob> jobs();

  /** A job that waits or runs, or any saved one, even if it is too old to be listed. */
  Optional<ListedJob> job(long id);

  /**
   * Ends the jobs of these kinds, and waits until their results are saved. A bundle calls this when
   * it stops, since the queue outlives it.
   */
  void stop(Set<String> kinds) throws InterruptedException;
}
