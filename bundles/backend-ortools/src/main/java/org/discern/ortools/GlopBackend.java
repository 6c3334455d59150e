package org.discern.ortools;

import org.discern.api.backend.LpBackend;
import org.discern.ortools.wire.Solver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The backend {@code glop}. */
@Component(service = LpBackend.class, property = "service.ranking:Integer=50")
public final class GlopBackend extends RemoteLp {
  @Activate
  public GlopBackend(@Reference WorkerPool workers) {
    super(workers, Solver.GLOP);
  }

  @Override
  public String id() {
    return "glop";
  }

  @Override
  public String description() {
    return "Google's simplex, from OR-Tools";
  }
}
