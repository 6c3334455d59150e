package org.discern.engine;

import java.util.BitSet;
import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.selection.Phase;
import org.discern.api.selection.Selection;
import org.discern.internal.coverage.Demand;
import org.discern.internal.coverage.PairQuery;

/** One α of a sweep, and what is known about it so far. */
final class Rung {
  private static final PairQuery ANY_MISS = new PairQuery(0, 1, 1);

  final int alpha;

  private final Workplace place;
  private final Timeline timeline;
  private final Standing known;
  private boolean tried;
  private boolean givenUp;

  Rung(int alpha, Workplace whole, Timeline timeline) {
    this.alpha = alpha;
    this.timeline = timeline;
    place = whole.on(whole.problem().at(alpha, whole.problem().least().maxSize()));
    known = new Standing(place, timeline);
  }

  /** Empty until its first attempt, since the set of all features says nothing. */
  Optional<FeatureSet> best() {
    return known.incumbent.best().filter(set -> tried);
  }

  Ladder ladder(Phase phase) {
    return known.ladder(phase);
  }

  /** Whether the best set is proved, or that there is none. */
  boolean proved() {
    return !ladder(Phase.SIZE).open()
        && (known.incumbent.best().isEmpty() || (tried && !ladder(Phase.BETA).open()));
  }

  boolean worthAnAttempt() {
    return !proved() && !givenUp;
  }

  /** Solves anew on so much work, from the best set and the bounds that are known. */
  void attempt(long work, long seed) {
    Budget budget = place.budget().portion(work);
    Solver solver =
        Solver.of(
            new Workplace(place.problem(), place.toolbox(), place.crew(), budget, seed), timeline);
    solver.exchange(known);
    givenUp = solver.solve() == Selection.Ending.GAVE_UP;
    solver.exchange(known);
    tried = true;
  }

  /** No set is smaller here than at a lower α. */
  void takeBound(Rung lower) {
    ladder(Phase.SIZE).adopt(lower.ladder(Phase.SIZE), dispensable(alpha - lower.alpha));
  }

  /** A set of a higher α serves here too. The one scan that this takes is not cut short. */
  void takeSet(Rung higher) {
    Problem problem = place.problem();
    int dropped = dispensable(higher.alpha - alpha);
    int size = known.incumbent.best().map(FeatureSet::size).orElse(Integer.MAX_VALUE);
    if (!tried || higher.best().filter(set -> set.size() - dropped < size).isEmpty()) {
      return;
    }
    BitSet set = Target.copy(higher.best().orElseThrow().features());
    for (int i = 0; i < dropped; i++) {
      set.clear(set.length() - 1);
    }
    Demand demand = problem.demand(problem.least());
    problem
        .model()
        .recount(set, demand, ANY_MISS, Budget.unlimited())
        .flatMap(recount -> problem.assess(set, demand, recount))
        .ifPresent(known.incumbent::offer);
  }

  /**
   * How many features any set can lose when α falls by so many steps: one for each, unless the
   * feature may be included, needed for β, or one of the few that separate a capped pair.
   */
  private int dispensable(int steps) {
    Problem problem = place.problem();
    return problem.capped() || problem.least().beta() > 0 || !problem.included().isEmpty()
        ? 0
        : steps;
  }
}
