package org.discern.engine.sweep;

import java.util.BitSet;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.engine.context.SolveContext;
import org.discern.engine.phases.PhaseBounds;
import org.discern.engine.phases.PhaseSolver;
import org.discern.engine.phases.SolverState;
import org.discern.engine.problem.BitSets;
import org.discern.engine.problem.FeatureSet;
import org.discern.engine.problem.Problem;

/** One α of a sweep, and what is known about it so far. */
final class SweepPoint {

  final int alpha;

  private final SolveContext context;
  private final SolverState known;
  private boolean tried;
  private boolean givenUp;

  SweepPoint(int alpha, SolveContext whole) {
    this.alpha = alpha;
    context = whole.on(whole.problem().at(alpha, whole.problem().least().maxSize()));
    known = new SolverState(context);
  }

  /** Empty until its first attempt, since the set of all features says nothing. */
  Optional<FeatureSet> best() {
    return known.best().filter(set -> tried);
  }

  PhaseBounds bounds(Phase phase) {
    return known.bounds(phase);
  }

  /** Whether the best set is proved, or that there is none. */
  boolean proved() {
    return !bounds(Phase.SIZE).open()
        && (known.best().isEmpty() || (tried && !bounds(Phase.BETA).open()));
  }

  boolean worthAnAttempt() {
    return !proved() && !givenUp;
  }

  /** Solves anew on so much work, from the best set and the bounds that are known. */
  void attempt(long work, long seed) {
    Budget budget = context.budget().portion(work);
    PhaseSolver solver = PhaseSolver.of(context.on(budget).withSeed(seed));
    solver.exchange(known);
    givenUp = solver.solve() == Selection.Ending.GAVE_UP;
    solver.exchange(known);
    tried = true;
  }

  /** No set is smaller here than at a lower α. */
  void takeBound(SweepPoint lower) {
    bounds(Phase.SIZE).adopt(lower.bounds(Phase.SIZE), dispensable(alpha - lower.alpha));
  }

  /** A set of a higher α serves here too. The one scan that this takes is not cut short. */
  void takeSet(SweepPoint higher) {
    Problem problem = context.problem();
    int dropped = dispensable(higher.alpha - alpha);
    int size = known.best().map(FeatureSet::size).orElse(Integer.MAX_VALUE);
    if (!tried || higher.best().filter(set -> set.size() - dropped < size).isEmpty()) {
      return;
    }
    BitSet set = BitSets.copy(higher.best().orElseThrow().features());
    for (int i = 0; i < dropped; i++) {
      set.clear(set.length() - 1);
    }
    problem.check(set, problem.least(), Budget.unlimited()).ifPresent(known::offer);
  }

  /**
   * How many features any set can lose when α falls by so many steps: one for each, unless the
   * feature may be included, needed for β, or one of the few that separate a capped pair.
   */
  private int dispensable(int steps) {
    Problem problem = context.problem();
    return problem.capped() || problem.least().beta() > 0 || !problem.included().isEmpty()
        ? 0
        : steps;
  }
}
