package org.discern.dense.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.LinearProgram;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.Row;
import org.discern.dense.branching.Branch;
import org.discern.dense.branching.BranchPair;
import org.discern.dense.branching.PseudoCostBranching;
import org.discern.dense.matrix.ActiveColumns;
import org.discern.dense.matrix.DenseRow;
import org.discern.dense.matrix.RowPool;
import org.discern.dense.pruning.ParityCuts;
import org.discern.dense.simplex.DualSimplex;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Solves and branches the nodes of one request, and keeps its best point and its bound. Which nodes
 * are visited is for a {@link BranchAndBound} or a {@link BeamSearch} to say.
 */
final class NodeSolver {
  /** The surplus above which a row goes back to the pool. */
  static final double LOOSE = 1.5;

  /** At the root alone. Below it, cuts cost more than they saved. */
  private static final int CUT_ROUNDS = 30;

  private final DualSimplex simplex;
  private final SafeBound bound;
  private final PseudoCostBranching branching;

  private final MipRequest request;
  private final LinearProgram program;
  private final double toleranceShare;
  private final RowPool pool;
  private final ActiveColumns columns;
  private final ParityCuts parityCuts;
  private final @Nullable BoundLog proof;
  private LazyRows lazyRows = LazyRows.NONE;
  private double cutoff;
  private int @Nullable [] incumbent;
  private long rootBound = MipSolution.NO_BOUND;
  private boolean belowRoot;

  /**
   * A request whose root is not yet solved.
   *
   * @param toleranceShare below the root, an LP may leave infeasibilities of this share of the one
   *     that its branch made. Any dual solution gives a bound, and the last pivots add little to
   *     it.
   */
  NodeSolver(MipRequest request, double toleranceShare, @Nullable BoundLog proof) {
    this.proof = proof;
    this.request = request;
    this.toleranceShare = toleranceShare;
    program = request.program();
    pool = new RowPool(program);
    columns = new ActiveColumns(program, pool, request.seed());
    simplex = new DualSimplex(pool, columns.count());
    bound = simplex.safeBound();
    parityCuts = new ParityCuts(pool, proof == null ? null : proof.log);
    if (proof != null) {
      bound.roundDuals();
    }
    branching = new PseudoCostBranching(columns.count());
    cutoff =
        Math.min(columns.greatestCost(program), (double) request.cutoff().orElse(Long.MAX_VALUE));
  }

  /** A copy that shares nothing that changes, and takes over some of the open nodes. */
  NodeSolver(NodeSolver other, List<Node> nodes) {
    request = other.request;
    toleranceShare = other.toleranceShare;
    program = other.program;
    pool = other.pool.copy();
    Map<ActiveColumns, ActiveColumns> moved = new HashMap<>();
    columns = other.columns.over(pool, moved);
    for (Node node : nodes) {
      node.tableau.moveTo(pool, moved);
    }
    simplex = new DualSimplex(pool, columns.count());
    bound = simplex.safeBound();
    proof = null;
    parityCuts = new ParityCuts(pool, null);
    branching = new PseudoCostBranching(other.branching);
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
    simplex.setBudget(budget);
    request.start().filter(program::feasible).ifPresent(this::offer);
  }

  /** After an optimal {@link #solve}, the node's bound and reduced costs. */
  SafeBound bound() {
    return bound;
  }

  Budget budget() {
    return simplex.budget();
  }

  /** Charges the budget with all work so far, and with more. */
  void charge(long further) {
    simplex.charge(further);
  }

  /** How to branch a solved node, unless no column is fractional. */
  @Nullable BranchPair chooseBranches(Tableau tableau) {
    return branching.choose(tableau);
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
  DualSimplex.Status solve(Node node) {
    double before = node.tableau.objective();
    simplex.setTolerance(node.tolerance);
    DualSimplex.Status status = solveWithCuts(node.tableau);
    if (status != DualSimplex.Status.STOPPED && node.branch != null) {
      double after = status == DualSimplex.Status.OPTIMAL ? node.tableau.objective() : cutoff;
      branching.observe(node.branch, Math.max(0, after - before));
      node.branch = null;
    }
    if (status != DualSimplex.Status.OPTIMAL) {
      return status;
    }
    double least = bound.of(node.tableau);
    if (least > cutoff + SafeBound.TOLERANCE) {
      return DualSimplex.Status.CUT_OFF;
    }
    if (!belowRoot) {
      rootBound = Math.max(rootBound, (long) Math.ceil(least - SafeBound.TOLERANCE));
    }
    return status;
  }

  private DualSimplex.Status solveWithCuts(Tableau tableau) {
    DualSimplex.Status status = simplex.solveAllRows(tableau, cutoff);
    for (int round = 0;
        !belowRoot && round < CUT_ROUNDS && status == DualSimplex.Status.OPTIMAL;
        round++) {
      boolean costKnown =
          tableau.objective() > cutoff - 1 && bound.of(tableau) > cutoff - 1 + SafeBound.TOLERANCE;
      if (costKnown && proof != null) {
        proof.weights(tableau, bound);
      }
      List<DenseRow> cuts = parityCuts.violated(tableau, costKnown ? cutoff : Double.NaN);
      if (cuts.isEmpty()) {
        break;
      }
      cuts.forEach(cut -> simplex.addRow(tableau, cut));
      status = simplex.solveAllRows(tableau, cutoff);
    }
    return status;
  }

  /** From now on a node stands for only a part of the program. */
  void leaveRoot() {
    belowRoot = true;
  }

  /** Drops the columns and rows that no longer matter. */
  static void shrink(Tableau tableau, int active) {
    if (tableau.columns().count() - active > Math.max(40, active / 2)) {
      tableau.compact();
    }
    tableau.dropRows(LOOSE);
  }

  /** Turns a node into one child, and returns the other. */
  Node split(Node node, Branch own, Branch other, NodePool nodePool) {
    leaveRoot();
    Node sibling = nodePool.copyOf(node.tableau);
    simplex.charge(node.tableau.size() / 3 + 25L * node.tableau.basic().count());
    branch(node, own);
    branch(sibling, other);
    return sibling;
  }

  private void branch(Node node, Branch branch) {
    node.estimate = node.tableau.objective() + branch.gain();
    node.branch = branch;
    node.tolerance = toleranceShare * branch.distance();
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
