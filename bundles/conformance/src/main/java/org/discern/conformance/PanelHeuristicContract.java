package org.discern.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.discern.api.Budget;
import org.discern.api.Plugin;
import org.discern.api.panel.PanelHeuristic;
import org.junit.jupiter.api.Test;

/** What a panel heuristic must do, on searches whose allowed panels are known by enumeration. */
public abstract class PanelHeuristicContract extends PluginContract {
  private static final long WORK = 2_000_000;

  protected abstract PanelHeuristic heuristic();

  /** The share of small searches in which the heuristic must beat a middling panel. */
  protected double shareImproved() {
    return 0.5;
  }

  @Override
  final Plugin plugin() {
    return heuristic();
  }

  @Test
  void proposesAllowedPanelsThatBeatAMiddlingOne() {
    List<Boolean> improved = new ArrayList<>();
    forSeeds(60, seed -> improved.add(run(heuristic(), seed, work()).improved()));

    assertThat((double) Collections.frequency(improved, true) / improved.size())
        .as("the share of panels improved")
        .isGreaterThanOrEqualTo(shareImproved());
  }

  @Test
  void endsWhenTheWorkRunsOut() {
    forSeeds(12, seed -> Programs.shortBudgets().forEach(budget -> run(heuristic(), seed, budget)));
  }

  @Test
  void endsWhenCancelledOrOutOfTime() {
    forSeeds(3, seed -> endingMidway().forEach(budget -> run(heuristic(), seed, budget.get())));
  }

  @Test
  void aTurnDependsOnItsSearchAlone() {
    PanelHeuristic shared = heuristic();
    Map<Integer, List<Integer>> first = new ConcurrentHashMap<>();
    forSeedsAtOnce(30, seed -> first.put(seed, run(shared, seed, work()).proposals()));

    first.forEach(
        (seed, proposals) ->
            assertThat(run(shared, seed, work()).proposals())
                .as("the proposals of seed %d, alone and among concurrent runs", seed)
                .isEqualTo(proposals));
  }

  private SmallPanelSearch run(PanelHeuristic heuristic, int seed, Budget budget) {
    SmallPanelSearch ended =
        ending(
            () -> {
              SmallPanelSearch search = new SmallPanelSearch(seed, budget);
              heuristic.search(search);
              return search;
            });
    assertThat(ended.misuses()).as("misuses of the search").isEmpty();
    return ended;
  }

  private static Budget work() {
    return Budget.unlimited().fork(WORK);
  }
}
