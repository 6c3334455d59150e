package org.discern.panel.search;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.discern.api.Budget;
import org.discern.api.panel.PanelHeuristic;
import org.discern.panel.model.Loss;
import org.discern.supervision.InstalledPlugin;
import org.discern.supervision.PluginFault;
import org.discern.supervision.PluginGone;
import org.discern.supervision.PluginRegistry;
import org.discern.supervision.Quarantine;
import org.discern.supervision.WorkerPool;

/** The heuristics of one job, which come and go while it runs. Thread-safe. */
public final class Heuristics {
  private final PluginRegistry<PanelHeuristic> installed;
  private final Quarantine quarantine = new Quarantine();

  public Heuristics(PluginRegistry<PanelHeuristic> installed) {
    this.installed = installed;
  }

  /**
   * The best panel that they propose. It is an allowed one even if there are none, or the budget is
   * exhausted.
   */
  public int[] find(PanelQuestion question) {
    Loss loss = question.loss();
    int[] best = question.draft(question.constraints().included()).completed().orElseThrow();
    double least = loss.of(best);
    Set<InstalledPlugin<PanelHeuristic>> done = new HashSet<>();
    try (WorkerPool pool = new WorkerPool(1, quarantine, loss.budget()::exhausted)) {
      for (var next = next(done); next.isPresent(); next = next(done)) {
        for (int[] proposal : turn(next.get(), question, best, pool)) {
          double own = loss.of(proposal);
          if (own < least) {
            best = proposal;
            least = own;
          }
        }
      }
    }
    if (done.isEmpty()) {
      quarantine.warn("No panel heuristic was there for a search, so a better panel is likely.");
    }
    return best;
  }

  private Optional<InstalledPlugin<PanelHeuristic>> next(
      Set<InstalledPlugin<PanelHeuristic>> done) {
    return installed
        .usable(Optional.empty())
        .filter(each -> !quarantine.isSetAside(each.name()) && !done.contains(each))
        .findFirst()
        .filter(done::add);
  }

  /** What a heuristic proposed before it failed or went still counts, since it is scored anew. */
  private List<int[]> turn(
      InstalledPlugin<PanelHeuristic> heuristic,
      PanelQuestion question,
      int[] best,
      WorkerPool pool) {
    Budget own = question.loss().budget().portion(Budget.UNLIMITED);
    HeuristicTurn turn = new HeuristicTurn(question, question.loss().within(own), best);
    quarantine.uses(heuristic);
    try {
      pool.run(
          heuristic,
          own,
          () ->
              heuristic.call(
                  own,
                  service -> {
                    service.search(turn);
                    return true;
                  }));
    } catch (PluginFault fault) {
      quarantine.setAside(heuristic.name(), fault);
    } catch (PluginGone gone) {
      // The quarantine notes that itself.
    }
    return turn.proposals();
  }

  public Quarantine record() {
    return quarantine;
  }
}
