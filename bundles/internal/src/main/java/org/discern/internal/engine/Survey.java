package org.discern.internal.engine;

import org.discern.api.DiscernException;
import org.discern.api.selection.Job;
import org.osgi.annotation.versioning.ProviderType;

/** A search for {@link Alternatives} that is running or has ended. Thread-safe. */
@ProviderType
public interface Survey {
  /** The job, to follow or to cancel. */
  Job job();

  /**
   * Waits for the sets.
   *
   * @throws DiscernException if the job ended with no set
   */
  Alternatives result() throws InterruptedException;
}
