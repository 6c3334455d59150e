package org.discern.ortools;

import org.discern.api.backend.MipBackend;
import org.discern.ortools.wire.Solver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The backend {@code scip}. */
@Component(service = MipBackend.class, property = "service.ranking:Integer=60")
public final class ScipBackend extends RemoteMip {
  @Activate
  public ScipBackend(@Reference WorkerPool workers) {
    super(workers, Solver.SCIP);
  }

  @Override
  public String id() {
    return "scip";
  }

  @Override
  public String description() {
    return "SCIP's branch and cut, from OR-Tools";
  }
}
