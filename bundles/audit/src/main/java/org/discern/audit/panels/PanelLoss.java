package org.discern.audit.panels;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.discern.audit.panels.PanelCandidates.Candidate;

/** The loss of a fractional panel, which is given as the amount of each feature by name. */
interface PanelLoss {
  double of(Map<String, Double> amounts);

  /** How fast the loss falls there, for each unit of a candidate. The function is thread-safe. */
  ToDoubleFunction<Candidate> falls(Map<String, Double> amounts);
}
