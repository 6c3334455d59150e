package org.discern.engine;

import org.discern.api.Budget;

/** What the phases of one job share. */
record Workplace(Problem problem, Toolbox toolbox, Crew crew, Budget budget, long seed) {}
