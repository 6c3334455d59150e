package org.discern.api.panel;

import org.discern.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Proposes panels. Each that is installed has a turn in every search, those of the held-out folds
 * included, in the order of their service rankings. Discern scores each proposal anew, and keeps
 * the best.
 */
@ConsumerType
public interface PanelHeuristic extends Plugin {
  /**
   * Searches until it is done or the budget is exhausted. For the same search, it must propose the
   * same panels.
   */
  void search(PanelSearch search);
}
