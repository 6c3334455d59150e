package org.discern.ojalgo;

import org.discern.api.Budget;
import org.discern.api.backend.Basis;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.LpBackend;
import org.discern.api.backend.LpSolution;
import org.discern.api.backend.MipBackend;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.internal.lp.HeapLimit;
import org.osgi.service.component.annotations.Component;

/** ojAlgo as a backend. It takes a starting point but no basis, and ignores lazy rows. */
@Component(property = "service.ranking:Integer=20")
public final class OjAlgoBackend implements LpBackend, MipBackend {
  static final String ID = "ojalgo";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The simplex and branch and bound of ojAlgo, in pure Java";
  }

  @Override
  public LpSolution solve(LinearProgram program, Basis start, Budget budget) {
    return OjAlgoRuntime.call(budget, simplex -> simplex.solve(program, budget));
  }

  @Override
  public long memory(long rows, int columns, long entries) {
    return HeapLimit.SHARES * Models.bytes(rows, columns, entries);
  }

  @Override
  public MipSolution solve(MipRequest request, Budget budget) {
    return OjAlgoRuntime.call(budget, simplex -> new IntegerSearch(request, simplex, budget).run());
  }
}
