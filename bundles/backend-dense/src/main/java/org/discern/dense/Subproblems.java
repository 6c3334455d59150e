package org.discern.dense;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.jspecify.annotations.Nullable;

/**
 * Solves and branches the nodes of one request, and keeps its best point and its bound. Which nodes
 * are visited is for a {@link Tree} or a {@link Beam} to say.
 */
final class Subproblems {
  /** The surplus above which a row goes back to the pool. */
  static final double LOOSE = 1.5;

  /** At the root alone. Below it, cuts cost more than they saved. */
  private static final int CUT_ROUNDS = 30;

  final DualSimplex simplex;
  final SafeBound bound;
  final Branching branching;

  private final MipRequest request;
  private final LinearProgram program;
  private final double negligible;
  private final RowPool pool;
  private final Columns columns;
  private final ParityCuts parityCuts;
  private LazyRows lazyRows = LazyRows.NONE;
  private double cutoff;
  private int @Nullable [] incumbent;
  private long rootBound = MipSolution.NO_BOUND;
  private boolean belowRoot;

  /**
   * A request whose root is not yet solved.
   *
   * @param negligible below the root, an LP may leave infeasibilities of this share of the one that
   *     its branch made. Any dual solution gives a bound, and the last pivots add little to it.
   */
  Subproblems(MipRequest request, double negligible) {
    this.request = request;
    this.negligible = negligible;
    program = request.program();
    pool = new RowPool(program);
    columns = new Columns(program, pool, request.seed());
    simplex = new DualSimplex(pool, columns.count);
    bound = simplex.safeBound;
    parityCuts = new ParityCuts(pool);
    branching = new Branching(columns.count);
    cutoff =
        Math.min(columns.greatestCost(program), (double) request.cutoff().orElse(Long.MAX_VALUE));
  }

  /** A twin that shares nothing that changes, and takes over some of the open nodes. */
  Subproblems(Subproblems other, List<Node> nodes) {
    request = other.request;
    negligible = other.negligible;
    program = other.program;
    pool = other.pool.copy();
    Map<Columns, Columns> moved = new HashMap<>();
    columns = other.columns.over(pool, moved);
    for (Node node : nodes) {
      node.tableau.columns = node.tableau.columns.over(pool, moved);
    }
    simplex = new DualSimplex(pool, columns.count);
    bound = simplex.safeBound;
    parityCuts = new ParityCuts(pool);
    branching = new Branching(other.branching);
    cutoff = other.cutoff;
    incumbent = other.incumbent;
    rootBound = other.rootBound;
    belowRoot = true;
  }

  /** The whole program, not yet solved. */
  Node root() {
    return new Node(new Tableau(program, columns));
  }

  /** Begins a call of the search. */
  void resume(LazyRows further, Budget budget) {
    lazyRows = further;
    simplex.budget = budget;
    request.start().filter(program::feasible).ifPresent(this::offer);
  }

  /** The greatest cost that is still of interest. */
  double cutoff() {
    return cutoff;
  }

  boolean satisfied() {
    return incumbent != null
        && program.objective(incumbent) <= request.goodEnough().orElse(Long.MIN_VALUE);
  }

  /** Ends a call of the search with what is known, given whether every node has been closed. */
  MipSolution conclude(boolean finished) {
    pool.idle();
    if (incumbent == null) {
      return finished ? MipSolution.infeasible() : MipSolution.stopped(rootBound);
    }
    long cost = program.objective(incumbent);
    return finished || rootBound >= cost
        ? MipSolution.optimal(incumbent, cost)
        : MipSolution.feasible(incumbent, rootBound);
  }

  /**
   * Solves a node's LP, and learns what its branch gained. If it is optimal, {@link #bound} holds
   * its reduced costs and is not above the cutoff.
   */
  DualSimplex.Ending solve(Node node) {
    double before = node.tableau.objective;
    simplex.negligible = node.negligible;
    DualSimplex.Ending ending = solveWithCuts(node.tableau);
    if (ending != DualSimplex.Ending.STOPPED && node.branch != null) {
      double after = ending == DualSimplex.Ending.OPTIMAL ? node.tableau.objective : cutoff;
      branching.observe(node.branch, Math.max(0, after - before));
      node.branch = null;
    }
    if (ending != DualSimplex.Ending.OPTIMAL) {
      return ending;
    }
    double least = bound.of(node.tableau, 0, 0);
    if (least > cutoff + SafeBound.TOLERANCE) {
      return DualSimplex.Ending.CUT_OFF;
    }
    if (!belowRoot) {
      rootBound = Math.max(rootBound, (long) Math.ceil(least - SafeBound.TOLERANCE));
    }
    return ending;
  }

  private DualSimplex.Ending solveWithCuts(Tableau tableau) {
    DualSimplex.Ending ending = simplex.solveAllRows(tableau, cutoff);
    for (int round = 0;
        !belowRoot && round < CUT_ROUNDS && ending == DualSimplex.Ending.OPTIMAL;
        round++) {
      boolean costKnown =
          tableau.objective > cutoff - 1
              && bound.of(tableau, 0, 0) > cutoff - 1 + SafeBound.TOLERANCE;
      List<DenseRow> cuts = parityCuts.violated(tableau, costKnown ? cutoff : Double.NaN);
      if (cuts.isEmpty()) {
        break;
      }
      cuts.forEach(cut -> simplex.addRow(tableau, cut));
      ending = simplex.solveAllRows(tableau, cutoff);
    }
    return ending;
  }

  /** From now on a node stands for only a part of the program. */
  void leaveRoot() {
    belowRoot = true;
  }

  /** Drops the columns and rows that no longer matter. */
  static void shed(Tableau tableau, int inPlay) {
    if (tableau.columns.count - inPlay > Math.max(40, inPlay / 2)) {
      tableau.compact();
    }
    tableau.dropRows(LOOSE);
  }

  /** Turns a node into one child, and returns the other. */
  Node split(Node node, Branch own, Branch other, Spares spares) {
    leaveRoot();
    Node sibling = spares.copyOf(node.tableau);
    simplex.charge(node.tableau.size() / 3 + 25L * node.tableau.rows);
    branch(node, own);
    branch(sibling, other);
    return sibling;
  }

  private void branch(Node node, Branch branch) {
    node.promise = node.tableau.objective + branch.gain();
    node.branch = branch;
    node.negligible = negligible * branch.distance();
    branch.restrict(node.tableau);
  }

  /** Keeps an integer point or learns the rows that it breaks, and says whether it did either. */
  boolean offer(int[] values) {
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
