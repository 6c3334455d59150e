package org.discern.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The job's best set. Changed by the job's own thread only. */
final class Incumbent {
  private @Nullable FeatureSet best;

  Optional<FeatureSet> best() {
    return Optional.ofNullable(best);
  }

  /** Keeps a recounted set if it is better, and says whether it was. */
  boolean offer(FeatureSet set) {
    if (!set.beats(best)) {
      return false;
    }
    best = set;
    return true;
  }
}
