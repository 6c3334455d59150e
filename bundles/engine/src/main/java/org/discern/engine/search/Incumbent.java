package org.discern.engine.search;

import java.util.Optional;
import org.discern.engine.problem.FeatureSet;
import org.jspecify.annotations.Nullable;

/** The job's best set. Changed by the job's own thread only. */
public final class Incumbent {
  private @Nullable FeatureSet best;

  public Optional<FeatureSet> best() {
    return Optional.ofNullable(best);
  }

  /** Keeps a recounted set if it is better, and says whether it was. */
  public boolean offer(FeatureSet set) {
    if (!set.beats(best)) {
      return false;
    }
    best = set;
    return true;
  }
}
