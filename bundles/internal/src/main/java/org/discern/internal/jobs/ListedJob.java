package org.discern.internal.jobs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A job of any kind that waits, runs or has ended, perhaps before the last restart. Thread-safe.
 */
@ProviderType
public interface ListedJob {
  /** From 1. No later job gets the number of a saved one. */
  long id();

  /** See {@link Task#kind}. */
  String kind();

  /** The name of its table. */
  String name();

  Instant submitted();

  Job.State state();

  /** Where it stands now, or stood when it ended. */
  JobProgress progress();

  /** How long it has run. */
  Duration elapsed();

  /** See {@link Task#summary}. Empty until there is a result. */
  String summary();

  /** Asks it to end soon with the best that it has. One that is queued fails at once. */
  void cancel();

  /** Whether it was asked to end early. */
  boolean cancelled();

  /** Waits for the end, at most so long, and says whether it came. */
  boolean await(Duration timeout) throws InterruptedException;

  /** The file of a background job that is done, unless saving failed. */
  Optional<Path> savedResult();

  /**
   * Waits for the result.
   *
   * @param type that of the results of its kind
   * @param reader reads the saved result, if the job is known only from its files
   * @throws DiscernException if the job ended with none
   */
  <T> T result(Class<T> type, Function<Path, T> reader) throws InterruptedException;
}
