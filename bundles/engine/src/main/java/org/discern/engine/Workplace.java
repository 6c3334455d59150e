package org.discern.engine;

import org.discern.api.Budget;
import org.discern.api.selection.Selection;

/** What the phases of one job share. */
record Workplace(Problem problem, Toolbox toolbox, Crew crew, Budget budget, long seed) {
  /** Why solving ended with no proof. */
  Selection.Ending ending() {
    if (budget.cancelled()) {
      return toolbox.cancellation();
    }
    if (budget.expired()) {
      return Selection.Ending.TIME_LIMIT;
    }
    return budget.exhausted() ? Selection.Ending.WORK_LIMIT : Selection.Ending.GAVE_UP;
  }

  Workplace on(Budget part) {
    return new Workplace(problem, toolbox, crew, part, seed);
  }

  Workplace on(Problem other) {
    return new Workplace(other, toolbox, crew, budget, seed);
  }
}
