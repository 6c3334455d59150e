package org.discern.panel.search;

import java.util.function.IntFunction;
import org.discern.api.Budget;
import org.discern.panel.model.Loss;

/** The panel that is sought: its loss, its demands, and where to look first. */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
public record PanelQuestion(
    Loss loss, Constraints constraints, int[] shortlist, IntFunction<String> names, long seed) {
  /** The constraints must allow a panel. */
  public PanelQuestion(Loss loss, Constraints constraints, IntFunction<String> names, long seed) {
    this(loss, constraints, Shortlist.of(loss, constraints), names, seed);
  }

  public PanelQuestion within(Budget budget) {
    return new PanelQuestion(loss.within(budget), constraints, shortlist, names, seed);
  }

  /** A draft with these features, ascending. */
  public Draft draft(int[] features) {
    return new Draft(loss, constraints, shortlist, features);
  }
}
