package org.discern.engine;

import java.time.Duration;
import org.discern.api.Budget;
import org.discern.api.selection.SelectionRequest;

/** The limits of a request that {@link Settings#limited} has filled in, with work in operations. */
record Limits(Duration time, long work, int threads) {
  static final long OPERATIONS_PER_UNIT = 1000;

  static Limits of(SelectionRequest request) {
    long units =
        Math.min(
            request.workLimit().orElse(Long.MAX_VALUE), Budget.UNLIMITED / OPERATIONS_PER_UNIT);
    return new Limits(
        request.timeLimit().orElseThrow(),
        units * OPERATIONS_PER_UNIT,
        request.threads().orElseThrow());
  }
}
