package org.discern.api.selection;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ProviderType;

/** A selection that waits, runs or has ended. Thread-safe. */
@ProviderType
public interface Job {
  /** Where a job is in its life. */
  enum State {
    /** It waits for its turn. Its time limit has not begun. */
    QUEUED,
    RUNNING,
    /** It ended with a set, proved or not: see {@link Selection#ending}. */
    DONE,
    /** It ended with no set: {@link Job#result} throws the reason. */
    FAILED
  }

  /** The job's number, from 1. No later job gets the number of a saved one. */
  long id();

  /** The name of the table. */
  String name();

  Instant submitted();

  State state();

  /** Where the job stands now, or stood when it ended. */
  Progress progress();

  /** Asks the job to end soon with the best set so far. One that is queued fails at once. */
  void cancel();

  /** Waits for the end, at most so long, and says whether it came. */
  boolean await(Duration timeout) throws InterruptedException;

  /**
   * Waits for the result.
   *
   * @throws DiscernException if the job ended with no set, or its saved result cannot be read
   */
  Selection result() throws InterruptedException;

  /**
   * The saved result of a background job that is done. Empty for any other job, and if saving
   * failed, which the result's warnings then say.
   */
  Optional<Path> savedResult();
}
