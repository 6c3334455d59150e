package org.discern.engine.plugins;

import org.discern.api.search.Heuristic;
import org.discern.supervision.InstalledPlugin;

/** A heuristic, with its share of the work and whether its strength is in proofs. */
public record ScheduledHeuristic(InstalledPlugin<Heuristic> plugin, int share, boolean proves) {
  private static final int MOST_SHARE = 16;

  static ScheduledHeuristic of(InstalledPlugin<Heuristic> plugin) {
    return plugin.ask(
        heuristic ->
            new ScheduledHeuristic(
                plugin, Math.min(MOST_SHARE, heuristic.share()), heuristic.proves()));
  }

  /** Its share once it takes part, as one with none does when it is named. */
  public int weight() {
    return Math.max(1, share);
  }
}
