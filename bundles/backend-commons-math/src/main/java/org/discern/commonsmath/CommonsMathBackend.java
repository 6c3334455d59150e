package org.discern.commonsmath;

import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.internal.lp.CheckedSimplex;
import org.osgi.service.component.annotations.Component;

/** Commons Math as an LP backend. It takes no starting basis and keeps nothing between calls. */
@Component(property = "service.ranking:Integer=10")
public final class CommonsMathBackend implements LpBackend {
  static final String ID = "commons-math";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The tableau simplex of Apache Commons Math, for small tables";
  }

  @Override
  public LpSolution solve(LinearProgram program, Basis start, Budget budget) {
    return new CheckedSimplex(PrimalAndDual::solve).solve(program, budget);
  }
}
