package org.discern.itests.karaf;

import java.util.concurrent.locks.LockSupport;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.panel.PanelSearch;

/** The one class of the bundle that {@link PanelPluginIT} deploys. */
public final class ThirdPartyHeuristic implements PanelHeuristic {
  /** For a panel of this size, it searches until it is told to stop. */
  static final int ENDLESS_SIZE = 7;

  @Override
  public String id() {
    return "third-party";
  }

  @Override
  public String description() {
    return "Completes an empty draft";
  }

  @Override
  public void search(PanelSearch search) {
    search.draft().completed().ifPresent(search::propose);
    while (search.size() == ENDLESS_SIZE && search.budget().spend(1)) {
      LockSupport.parkNanos(1_000_000);
    }
  }
}
