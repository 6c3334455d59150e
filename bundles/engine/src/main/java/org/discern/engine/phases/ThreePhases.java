package org.discern.engine.phases;

import java.util.Optional;
import org.discern.api.search.Question;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.engine.bounds.LpRelaxation;
import org.discern.engine.context.SolveContext;
import org.discern.engine.search.InitialSet;

/**
 * Solves the (α, β)-k feature set problem in the three phases of Naeni and Salehipour. Each keeps
 * what those before it reached, and ends when the best set meets its bound.
 */
final class ThreePhases extends PhaseSolver {
  private final PhaseScheduler scheduler;

  ThreePhases(SolveContext context) {
    super(context);
    scheduler = new PhaseScheduler(context, state);
  }

  @Override
  public Selection.Ending solve() {
    InitialSet.find(context.problem(), context.budget(), state::offer);
    // One pass is enough, unless a backend's proof turns out false and its phase opens again.
    while (scheduler.canGoOn()) {
      // 1. The greatest α. Counting has settled it, unless the number of features is limited.
      scheduler.solve(Phase.ALPHA);
      // 2. The fewest features, k, of which at least α separate each pair of different classes.
      scheduler.solve(Phase.SIZE);
      // 3. Among those sets of k, the greatest β: the fewest that join a pair of one class.
      scheduler.solve(Phase.BETA);
    }
    return ending();
  }

  @Override
  Optional<LpRelaxation> knownRelaxation(Question question) {
    return scheduler.rowGeneration.known(question);
  }

  @Override
  Selection.Ending ending() {
    return scheduler.finished() ? Selection.Ending.PROOF : context.ending();
  }
}
