package org.discern.audit.sets;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The counts over all pairs. It takes pairs × features steps.
 *
 * @param alphaMax the fewest allowed features that separate a pair of different classes
 * @param mostSeparating the most that do
 * @param shortfall the first pair of different classes whose demand the set misses
 * @param beta the fewest chosen features that join a pair of one class, if there is such a pair
 */
record Recount(int alphaMax, int mostSeparating, Optional<Shortfall> shortfall, OptionalInt beta) {
  record Shortfall(int first, int second, int separating, int demand) {}

  /** Shows each pair to the audits that need it too, which saves them a pass. */
  static Recount of(
      PlainProblem problem,
      Levels chosen,
      int alpha,
      BottleneckAudit bottleneck,
      SubstituteAudit substitutes) {
    int alphaMax = Integer.MAX_VALUE;
    int mostSeparating = 0;
    int beta = Integer.MAX_VALUE;
    Shortfall shortfall = null;
    int samples = problem.samples().size();
    for (int first = 0; first < samples; first++) {
      for (int second = first + 1; second < samples; second++) {
        if (!problem.paired(first, second)) {
          continue;
        }
        if (problem.sameClass(first, second)) {
          int joining = chosen.joining(first, second);
          beta = Math.min(beta, joining);
          substitutes.noteWithin(first, second, joining);
          continue;
        }
        int available = problem.separating(first, second);
        alphaMax = Math.min(alphaMax, available);
        mostSeparating = Math.max(mostSeparating, available);
        int demand = problem.demand(alpha, available);
        int separating = chosen.separating(first, second);
        bottleneck.note(first, second, available);
        substitutes.noteBetween(first, second, separating - demand);
        if (separating < demand && shortfall == null) {
          shortfall = new Shortfall(first, second, separating, demand);
        }
      }
    }
    return new Recount(
        alphaMax,
        mostSeparating,
        Optional.ofNullable(shortfall),
        beta == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(beta));
  }
}
