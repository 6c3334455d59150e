package org.discern.engine;

import java.time.Duration;
import org.discern.api.Budget;
import org.discern.api.selection.SelectionRequest;

/** A request's limits with the defaults filled in, and its work in operations. */
record Limits(Duration time, long work, int threads) {
  static final long OPERATIONS_PER_UNIT = 1000;

  private static final Duration DEFAULT_TIME = Duration.ofSeconds(30);

  static Limits of(SelectionRequest request) {
    long units =
        Math.min(
            request.workLimit().orElse(Long.MAX_VALUE), Budget.UNLIMITED / OPERATIONS_PER_UNIT);
    return new Limits(
        request.timeLimit().orElse(DEFAULT_TIME),
        units * OPERATIONS_PER_UNIT,
        request.threads().orElse(Runtime.getRuntime().availableProcessors()));
  }
}
