package org.discern.panel.heuristics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.discern.api.panel.PanelDraft;
import org.discern.api.panel.PanelHeuristic;
import org.discern.api.panel.PanelSearch;
import org.osgi.service.component.annotations.Component;

/**
 * Adds the best feature until the panel is full, and then puts the best other in each one's place.
 */
@Component(property = "service.ranking:Integer=10")
public final class GreedySwap implements PanelHeuristic {
  private static final int PASSES = 2;

  /** A fall of a smaller share of the loss is rounding. */
  private static final double ROUNDING = 1e-9;

  @Override
  public String id() {
    return "greedy-swap";
  }

  @Override
  public String description() {
    return "Adds the best feature in turn, and then swaps each for a better one";
  }

  @Override
  public void search(PanelSearch search) {
    PanelDraft draft = search.draft();
    Deque<Integer> turns = new ArrayDeque<>();
    while (draft.features().length < search.size()) {
      if (search.budget().exhausted()) {
        draft.completed().ifPresent(search::propose);
        return;
      }
      List<PanelDraft.Addition> best =
          draft.bestAdditions(
              1,
              search.allows(draft.features())
                  ? draft.loss() * (1 - ROUNDING)
                  : Double.POSITIVE_INFINITY);
      if (best.isEmpty()) {
        break;
      }
      draft.add(best.get(0).feature());
      turns.add(best.get(0).feature());
    }
    for (int step = 0, vain = 0;
        vain < turns.size() && step < PASSES * turns.size() && !search.budget().exhausted();
        step++) {
      int leaving = turns.remove();
      double cutoff = draft.loss() * (1 - ROUNDING);
      draft.remove(leaving);
      int entering =
          draft.bestAdditions(1, cutoff).stream()
              .mapToInt(PanelDraft.Addition::feature)
              .findAny()
              .orElse(leaving);
      draft.add(entering);
      turns.add(entering);
      vain = entering == leaving ? vain + 1 : 1;
    }
    draft.completed().ifPresent(search::propose);
  }
}
