package org.discern.internal.method;

import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way through the three phases. Unlike a heuristic, it is called once for each phase, on that
 * phase's share of the limits. The engine recounts every set and owns every bound. Thread-safe.
 */
@ConsumerType
public interface Method extends Plugin {
  /** Called only where α is sought within a limit on features. */
  void greatestAlpha(PhaseContext phase);

  void leastSize(PhaseContext phase);

  /** Called only when there is a best set. */
  void greatestBeta(PhaseContext phase);
}
