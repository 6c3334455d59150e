package org.discern.api.backend;

import org.discern.api.Budget;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A MIP search that ran out of budget and can go on where it stopped. It holds memory and nothing
 * else, so it may be dropped. For use by one thread at a time, and only once.
 */
@ConsumerType
@FunctionalInterface
public interface SuspendedSearch {
  /**
   * Goes on with the same request.
   *
   * @param lazyRows the same rows as the request's, to be asked in their place
   */
  MipSolution resume(LazyRows lazyRows, Budget budget);
}
