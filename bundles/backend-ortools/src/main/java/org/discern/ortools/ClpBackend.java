package org.discern.ortools;

import org.discern.api.backend.LpBackend;
import org.discern.ortools.wire.Solver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The backend {@code clp}. */
@Component(service = LpBackend.class, property = "service.ranking:Integer=60")
public final class ClpBackend extends RemoteLp {
  @Activate
  public ClpBackend(@Reference WorkerPool workers) {
    super(workers, Solver.CLP);
  }

  @Override
  public String id() {
    return "clp";
  }

  @Override
  public String description() {
    return "COIN-OR's simplex, from OR-Tools";
  }
}
