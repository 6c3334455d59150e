package org.discern.api.panel;

import java.time.Duration;
import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ProviderType;

/** A search for a panel that waits, runs or has ended. Thread-safe. */
@ProviderType
public interface PanelJob {
  /** How far it has come, in a few words to show. */
  String progress();

  /** Asks the job to end soon with the best panel so far. One that is queued fails at once. */
  void cancel();

  /** Waits for the end, at most so long, and says whether it came. */
  boolean await(Duration timeout) throws InterruptedException;

  /**
   * Waits for the result.
   *
   * @throws DiscernException if the request does not fit the table, or the job ended with no panel
   */
  Panel result() throws InterruptedException;
}
