package org.discern.cli;

import org.discern.api.selection.SelectionRequest;
import picocli.CommandLine.Mixin;

/** All that a selection is asked for, in each command that selects. */
final class SelectionOptions {
  @Mixin final TableOptions input = new TableOptions();
  @Mixin final DiscretizeOptions discretize = new DiscretizeOptions();
  @Mixin final DemandOptions demand = new DemandOptions();
  @Mixin final SolverOptions solver = new SolverOptions();

  /** The request but for the names of features, so that a bad value is refused before reading. */
  SelectionRequest.Builder request() {
    SelectionRequest.Builder request = SelectionRequest.builder();
    discretize.addTo(request);
    input.samples.addTo(request);
    demand.addTo(request);
    solver.addTo(request);
    return request;
  }
}
