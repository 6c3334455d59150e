package org.discern.internal.jobs;

import org.discern.api.DiscernException;
import org.osgi.annotation.versioning.ProviderType;

/** A job as its submitter has it. Thread-safe. */
@ProviderType
public interface JobHandle<R> extends ListedJob {

  /**
   * Waits for the result, which after a cancellation is the best that there was by then.
   *
   * @throws DiscernException if the job ended with none
   */
  R result() throws InterruptedException;
}
