package org.discern.engine;

import org.discern.api.Budget;

/** What the phases of one job share. */
record Workplace(Problem problem, Toolbox toolbox, Crew crew, Budget budget, long seed) {
  Workplace on(Budget part) {
    return new Workplace(problem, toolbox, crew, part, seed);
  }

  Workplace on(Problem other) {
    return new Workplace(other, toolbox, crew, budget, seed);
  }
}
