package org.discern.dense;

import java.util.List;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound that dives to a leaf, and then takes the next node from the {@link Frontier}.
 */
final class Tree {
  /** The surplus above which a row goes back to the pool. */
  private static final double LOOSE = 1.5;

  /** At the root alone. Below it, cuts cost more than they saved. */
  private static final int CUT_ROUNDS = 30;

  /**
   * Below the root, an LP may leave infeasibilities of this share of the one that its branch made.
   * Any dual solution gives a bound, and the last pivots add little to it.
   */
  private static final double NEGLIGIBLE = 0.15;

  private final MipRequest request;
  private final LinearProgram program;
  private LazyRows lazyRows = LazyRows.NONE;
  private final RowPool pool;
  private final DualSimplex simplex;
  private final Branching branching;
  private final ParityCuts parityCuts;

  private final Congruence congruence;
  private final Frontier frontier = new Frontier();
  private @Nullable Node current;

  /** The current node's, once it has one. */
  private @Nullable Endgame endgame;

  private long lpWork;
  private long lps;
  private double cutoff;
  private int @Nullable [] incumbent;
  private long rootBound = MipSolution.NO_BOUND;
  private boolean branched;
  private boolean exhaustive = true;

  Tree(MipRequest request) {
    this.request = request;
    program = request.program();
    pool = new RowPool(program);
    Columns root = new Columns(program, pool, request.seed());
    simplex = new DualSimplex(pool, root.count);
    parityCuts = new ParityCuts(pool);
    branching = new Branching(root.count);

    congruence = new Congruence(root.count, request.seed());
    current = new Node(new Tableau(program, root));
    cutoff = Math.min(root.greatestCost(program), (double) request.cutoff().orElse(Long.MAX_VALUE));
  }

  /** Searches, or goes on with the search. */
  MipSolution search(LazyRows further, Budget budget) {
    lazyRows = further;
    simplex.budget = budget;
    request.start().filter(program::feasible).ifPresent(this::offer);
    while (current != null && !satisfied() && !budget.exhausted()) {
      boolean open = (endgame != null && endgame.holdsAt(cutoff)) ? play(endgame) : expand(current);
      if (!open) {
        endgame = null;
        frontier.recycle(current);
        current = frontier.next();
      }
    }

    MipSolution solution = solution();
    return current != null && !satisfied() ? solution.withSuspended(this::search) : solution;
  }

  private MipSolution solution() {
    boolean finished = current == null && exhaustive;
    if (incumbent == null) {
      return finished ? MipSolution.infeasible() : MipSolution.stopped(rootBound);
    }
    long cost = program.objective(incumbent);
    return finished || rootBound >= cost
        ? MipSolution.optimal(incumbent, cost)
        : MipSolution.feasible(incumbent, rootBound);
  }

  private boolean satisfied() {
    return incumbent != null
        && program.objective(incumbent) <= request.goodEnough().orElse(Long.MIN_VALUE);
  }

  /** Solves a node and branches it, and says whether it is still open. */
  private boolean expand(Node node) {
    endgame = null;
    Tableau tableau = node.tableau;
    if (lps == 0) {
      // With only a pick or two, even the first LP is not worth solving.
      simplex.safeBound.of(tableau, 0, 0);
      endgame = Endgame.of(tableau, simplex.safeBound, cutoff, 0);
      if (endgame != null) {
        return true;
      }
    }
    long spent = simplex.budget.spent();
    DualSimplex.Ending ending = solve(node);
    lpWork += simplex.budget.spent() - spent;
    lps++;
    if (ending == DualSimplex.Ending.STOPPED) {
      // Between two pivots a tableau is whole, so a node that the budget stopped stays open.
      boolean paused = simplex.budget.exhausted();
      exhaustive &= paused;
      return paused;
    }
    if (ending == DualSimplex.Ending.CUT_OFF) {
      return false;
    }
    double bound = simplex.safeBound.of(tableau, 0, 0);
    if (bound > cutoff + SafeBound.TOLERANCE) {
      return false;
    }
    if (!branched) {
      rootBound = Math.max(rootBound, (long) Math.ceil(bound - SafeBound.TOLERANCE));
    }
    int inPlay = simplex.safeBound.narrow(tableau, cutoff) + tableau.tight;
    if (congruence.refutes(tableau, simplex.safeBound, cutoff)) {
      return false;
    }
    endgame = Endgame.of(tableau, simplex.safeBound, cutoff, (double) lpWork / (double) lps);
    if (endgame != null) {
      return true;
    }
    shed(tableau, inPlay);
    Fork fork = branching.choose(tableau);
    if (fork != null) {
      return split(node, fork);
    }
    if (node.negligible > 0) {
      node.negligible = 0;
      return true;
    }
    return learnFrom(tableau.rounded(tableau.point()));
  }

  /** Solves a node's LP, and learns what its branch gained. */
  private DualSimplex.Ending solve(Node node) {
    double before = node.tableau.objective;
    simplex.negligible = node.negligible;
    DualSimplex.Ending ending = solveWithCuts(node.tableau);
    if (ending != DualSimplex.Ending.STOPPED && node.branch != null) {
      double after = ending == DualSimplex.Ending.OPTIMAL ? node.tableau.objective : cutoff;
      branching.observe(node.branch, Math.max(0, after - before));
      node.branch = null;
    }
    return ending;
  }

  /** Goes on with an endgame, and says whether its node is still open. */
  private boolean play(Endgame game) {
    FewPicks.Verdict verdict = game.advance();
    simplex.charge(0);
    return verdict == FewPicks.Verdict.PAUSED
        || (verdict == FewPicks.Verdict.FOUND && learnFrom(game.found()));
  }

  /**
   * Offers a node's integer point. If that changes nothing the numbers have failed, and the node is
   * given up.
   */
  private boolean learnFrom(int[] values) {
    boolean learnt = offer(values);
    exhaustive &= learnt;
    return learnt;
  }

  private DualSimplex.Ending solveWithCuts(Tableau tableau) {
    DualSimplex.Ending ending = simplex.solveAllRows(tableau, cutoff);
    for (int round = 0;
        !branched && round < CUT_ROUNDS && ending == DualSimplex.Ending.OPTIMAL;
        round++) {
      boolean costKnown =
          tableau.objective > cutoff - 1
              && simplex.safeBound.of(tableau, 0, 0) > cutoff - 1 + SafeBound.TOLERANCE;
      List<DenseRow> cuts = parityCuts.violated(tableau, costKnown ? cutoff : Double.NaN);
      if (cuts.isEmpty()) {
        break;
      }
      cuts.forEach(cut -> simplex.addRow(tableau, cut));
      ending = simplex.solveAllRows(tableau, cutoff);
    }
    return ending;
  }

  /** Drops the columns and rows that no longer matter. */
  private static void shed(Tableau tableau, int inPlay) {
    if (tableau.columns.count - inPlay > Math.max(40, inPlay / 2)) {
      tableau.compact();
    }
    tableau.dropRows(LOOSE);
  }

  /** Turns a node into one child, and leaves the other for later. The node stays open. */
  private boolean split(Node node, Fork fork) {
    branched = true;
    Node sibling = frontier.copyOf(node.tableau);
    simplex.charge(node.tableau.size() / 3 + 25L * node.tableau.rows);
    // Depth first, all below is searched anyway, and taking the smaller side first keeps the stack
    // short.
    boolean upFirst = (fork.up().gain() < fork.down().gain()) == frontier.ranks();
    branch(node, upFirst ? fork.up() : fork.down());
    branch(sibling, upFirst ? fork.down() : fork.up());
    exhaustive &= frontier.add(sibling);
    return true;
  }

  private static void branch(Node node, Branch branch) {
    node.promise = node.tableau.objective + branch.gain();
    node.branch = branch;
    node.negligible = NEGLIGIBLE * branch.distance();
    branch.restrict(node.tableau);
  }

  /** Keeps an integer point or learns the rows that it breaks, and says whether it did either. */
  private boolean offer(int[] values) {
    long cost = program.objective(values);
    if (cost > cutoff || !pool.satisfiedBy(values)) {
      return false;
    }
    List<Row> broken = lazyRows.brokenBy(values.clone());
    if (broken.isEmpty()) {
      incumbent = values;
      cutoff = (double) (cost - 1);
      return true;
    }
    pool.add(broken);
    return !pool.satisfiedBy(values);
  }
}
