package org.discern.ortools;

import org.discern.api.backend.MipBackend;
import org.discern.ortools.wire.Solver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The backend {@code cp-sat}. */
@Component(service = MipBackend.class, property = "service.ranking:Integer=50")
public final class CpSatBackend extends RemoteMip {
  @Activate
  public CpSatBackend(@Reference WorkerPool workers) {
    super(workers, Solver.CP_SAT);
  }

  @Override
  public String id() {
    return "cp-sat";
  }

  @Override
  public String description() {
    return "Google's search with clause learning, from OR-Tools";
  }
}
