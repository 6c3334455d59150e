package org.discern.paper;

import org.discern.internal.method.Method;
import org.discern.internal.method.PhaseContext;
import org.osgi.service.component.annotations.Component;

/** The paper's baseline, its column "CPLEX": each phase's whole program, left to a MIP solver. */
@Component(property = "service.ranking:Integer=10")
public final class FullMip implements Method {
  @Override
  public String id() {
    return "full-mip";
  }

  @Override
  public String description() {
    return "The whole integer program, every pair a row, on the MIP backend";
  }

  @Override
  public void greatestAlpha(PhaseContext phase) {
    phase.solveFullMip(phase.budget());
  }

  @Override
  public void leastSize(PhaseContext phase) {
    phase.solveFullMip(phase.budget());
  }

  @Override
  public void greatestBeta(PhaseContext phase) {
    phase.solveFullMip(phase.budget());
  }
}
