package org.discern.api.selection;

import java.time.Duration;
import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ProviderType;

/** A selection that is running or has ended. Thread-safe. */
@ProviderType
public interface Job {
  /** Where the job stands now. */
  Progress progress();

  /** Asks the job to end soon with the best set so far. */
  void cancel();

  /** Waits for the end, at most so long, and says whether it came. */
  boolean await(Duration timeout) throws InterruptedException;

  /**
   * Waits for the result.
   *
   * @throws DiscernException if the job ended with no set
   */
  Selection result() throws InterruptedException;
}
