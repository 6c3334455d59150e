package org.discern.api.selection;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.discern.api.table.ReadOptions;
import org.discern.api.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the smallest feature set of a table. Thread-safe.
 *
 * <p>Jobs start in the order in which they came. How many run at once, how many may wait, and the
 * defaults of a request are in the configuration {@code org.discern}. A job keeps the defaults that
 * held when it was submitted.
 */
@ProviderType
public interface FeatureSelector {
  /**
   * Queues a job that discretizes the table and solves it, and returns at once. Only the caller
   * gets the result: the job is not saved, and is listed only until it ends.
   *
   * @throws DiscernException of kind BUSY if the queue is full, and of kind INPUT if the request
   *     names a plug-in that is not there
   */
  Job submit(Table table, SelectionRequest request);

  /**
   * Queues a job like {@link #submit}, but saves its outcome, which can then be looked up by its id
   * even after a restart. If the selector stops first, the best set so far is saved.
   *
   * @param readOptions how the table was read, which the saved result records so that it can be
   *     verified against the file; {@link ReadOptions#NONE} for a table that a program built
   * @param readTime how long reading took
   * @throws DiscernException as {@link #submit} does, and of kind FAILURE if nothing can be saved
   */
  Job submitInBackground(
      Table table, SelectionRequest request, ReadOptions readOptions, Duration readTime);

  /** The jobs that wait or run, and the latest background jobs that have ended, by rising id. */
  List<Job> jobs();

  /** A job that waits or runs, or any saved one, even if it is too old to be listed. */
  Optional<Job> job(long id);
}
