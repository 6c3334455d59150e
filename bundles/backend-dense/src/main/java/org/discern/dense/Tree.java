package org.discern.dense;

import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.SuspendedSearch;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound that dives to a leaf, and then takes the next node from the {@link Frontier}.
 */
final class Tree implements SuspendedSearch {
  private static final double NEGLIGIBLE = 0.15;

  /** Each part unpacks rows of its own, so a search with larger nodes than this stays whole. */
  private static final long MOST_DIVIDED_FOOTPRINT = 200_000;

  private final Subproblems problems;
  private final Congruence congruence;
  private final Spares spares = new Spares();
  private final Frontier frontier;
  private @Nullable Node current;

  /** The current node's, once it has one. */
  private @Nullable Endgame endgame;

  private long lpWork;
  private long lps;
  private boolean exhaustive = true;

  Tree(MipRequest request) {
    problems = new Subproblems(request, NEGLIGIBLE);
    congruence = new Congruence(request.program().columns(), request.seed());
    frontier = new Frontier();
    current = problems.root();
  }

  /** The search of some nodes that another tree has given up. */
  private Tree(Tree other, Frontier part) {
    problems = new Subproblems(other.problems, part.nodes());
    congruence = other.congruence.split();
    frontier = part;
    current = part.next();
    lpWork = other.lpWork;
    lps = other.lps;
  }

  @Override
  public Optional<SuspendedSearch> divide() {
    return current != null && current.tableau.footprint() > MOST_DIVIDED_FOOTPRINT
        ? Optional.empty()
        : frontier.divide().map(part -> new Tree(this, part));
  }

  /** Searches, or goes on with the search. */
  @Override
  public MipSolution resume(LazyRows further, Budget budget) {
    problems.resume(further, budget);
    while (current != null && !problems.satisfied() && !budget.exhausted()) {
      boolean open =
          (endgame != null && endgame.holdsAt(problems.cutoff())) ? play(endgame) : expand(current);
      if (!open) {
        endgame = null;
        spares.recycle(current);
        current = frontier.next();
      }
    }
    MipSolution solution = problems.conclude(current == null && exhaustive);
    return current != null && !problems.satisfied() ? solution.withSuspended(this) : solution;
  }

  /** Solves a node and branches it, and says whether it is still open. */
  private boolean expand(Node node) {
    endgame = null;
    Tableau tableau = node.tableau;
    SafeBound bound = problems.bound;
    double cutoff = problems.cutoff();
    if (lps == 0) {
      // With only a pick or two, even the first LP is not worth solving.
      bound.of(tableau, 0, 0);
      endgame = Endgame.of(tableau, bound, cutoff, 0);
      if (endgame != null) {
        return true;
      }
    }
    Budget budget = problems.simplex.budget;
    long spent = budget.spent();
    DualSimplex.Ending ending = problems.solve(node);
    lpWork += budget.spent() - spent;
    lps++;
    if (ending == DualSimplex.Ending.STOPPED) {
      // Between two pivots a tableau is whole, so a node that the budget stopped stays open.
      boolean paused = budget.exhausted();
      exhaustive &= paused;
      return paused;
    }
    if (ending == DualSimplex.Ending.CUT_OFF) {
      return false;
    }
    int inPlay = bound.narrow(tableau, cutoff) + tableau.tight;
    if (congruence.refutes(tableau, bound, cutoff)) {
      return false;
    }
    endgame = Endgame.of(tableau, bound, cutoff, (double) lpWork / (double) lps);
    if (endgame != null) {
      return true;
    }
    Subproblems.shed(tableau, inPlay);
    Fork fork = problems.branching.choose(tableau);
    if (fork != null) {
      split(node, fork);
      return true;
    }
    if (node.negligible > 0) {
      node.negligible = 0;
      return true;
    }
    return learnFrom(tableau.rounded(tableau.point()));
  }

  /** Goes on with an endgame, and says whether its node is still open. */
  private boolean play(Endgame game) {
    FewPicks.Verdict verdict = game.advance();
    problems.simplex.charge(0);
    return verdict == FewPicks.Verdict.PAUSED
        || (verdict == FewPicks.Verdict.FOUND && learnFrom(game.found()));
  }

  /**
   * Offers a node's integer point. If that changes nothing the numbers have failed, and the node is
   * given up.
   */
  private boolean learnFrom(int[] values) {
    boolean learnt = problems.offer(values);
    exhaustive &= learnt;
    return learnt;
  }

  /** Turns a node into one child, and leaves the other for later. */
  private void split(Node node, Fork fork) {
    // Depth first, all below is searched anyway, and taking the smaller side first keeps the stack
    // short.
    boolean upFirst = (fork.up().gain() < fork.down().gain()) == frontier.ranks();
    Node sibling =
        upFirst
            ? problems.split(node, fork.up(), fork.down(), spares)
            : problems.split(node, fork.down(), fork.up(), spares);
    exhaustive &= frontier.add(sibling);
  }
}
