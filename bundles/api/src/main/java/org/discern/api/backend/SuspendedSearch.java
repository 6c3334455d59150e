package org.discern.api.backend;

import java.util.Optional;
import org.discern.api.Budget;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A MIP search that ran out of budget and can go on where it stopped. It holds memory and nothing
 * else, so it may be dropped. For use by one thread at a time, and resumed only once.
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

  /**
   * Hands a part of what is left to another search, which may be resumed on another thread at the
   * same time. From then on, all that either says is about its own part: the request has no
   * solution if both end as infeasible. Quick, and the same each time for the same search.
   *
   * @return nothing if this search cannot be divided now, and is as it was
   */
  default Optional<SuspendedSearch> divide() {
    return Optional.empty();
  }
}
