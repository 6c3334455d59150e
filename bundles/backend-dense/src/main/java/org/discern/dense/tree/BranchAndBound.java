package org.discern.dense.tree;

import java.util.Optional;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.ProofLog;
import org.discern.api.backend.SuspendedSearch;
import org.discern.dense.branching.BranchPair;
import org.discern.dense.pruning.CoverEnumerator;
import org.discern.dense.pruning.GroupRelaxation;
import org.discern.dense.pruning.NodeEnumeration;
import org.discern.dense.simplex.DualSimplex;
import org.discern.dense.simplex.SafeBound;
import org.discern.dense.simplex.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound that dives to a leaf, and then takes the next node from the {@link NodeQueue}.
 */
public final class BranchAndBound implements SuspendedSearch {
  private static final double TOLERANCE_SHARE = 0.15;

  /** Each part unpacks rows of its own, so a search with larger nodes than this stays whole. */
  private static final long MOST_DIVIDED_FOOTPRINT = 200_000;

  private final NodeSolver solver;
  private final GroupRelaxation groupRelaxation;
  private final NodePool nodePool = new NodePool();
  private final NodeQueue queue;
  private final @Nullable BoundLog proof;
  private @Nullable Node current;

  /** The current node's, once it has one. */
  private @Nullable NodeEnumeration enumeration;

  private long lpWork;
  private long lps;
  private boolean exhaustive = true;

  public BranchAndBound(MipRequest request) {
    this(request, null);
  }

  /** With a log the search goes depth first, as a proof does, and must not be divided. */
  public BranchAndBound(MipRequest request, @Nullable ProofLog log) {
    proof = log == null ? null : new BoundLog(log);
    solver = new NodeSolver(request, TOLERANCE_SHARE, proof);
    groupRelaxation = new GroupRelaxation(request.program().columns(), request.seed());
    queue = log == null ? new NodeQueue() : NodeQueue.depthFirst();
    current = solver.root();
  }

  /** The search of some nodes that another tree has given up. */
  private BranchAndBound(BranchAndBound other, NodeQueue part) {
    solver = new NodeSolver(other.solver, part.nodes());
    groupRelaxation = other.groupRelaxation.split();
    queue = part;
    proof = null;
    current = part.next();
    lpWork = other.lpWork;
    lps = other.lps;
  }

  @Override
  public Optional<SuspendedSearch> divide() {
    return current != null && current.tableau.footprint() > MOST_DIVIDED_FOOTPRINT
        ? Optional.empty()
        : queue.divide().map(part -> new BranchAndBound(this, part));
  }

  /** Searches, or goes on with the search. */
  @Override
  public MipSolution resume(LazyRows further, Budget budget) {
    solver.resume(further, budget);
    while (current != null && !solver.satisfied() && !budget.exhausted()) {
      boolean open =
          (enumeration != null && enumeration.holdsAt(solver.cutoff()))
              ? enumerate(enumeration)
              : expand(current);
      if (proof != null && !(exhaustive && proof.exact())) {
        return solver.conclude(false);
      }
      if (!open) {
        if (proof != null) {
          proof.log.leaf();
        }
        enumeration = null;
        nodePool.recycle(current);
        current = queue.next();
      }
    }
    MipSolution solution = solver.conclude(current == null && exhaustive);
    return current != null && !solver.satisfied() ? solution.withSuspended(this) : solution;
  }

  /** Solves a node and branches it, and says whether it is still open. */
  private boolean expand(Node node) {
    enumeration = null;
    Tableau tableau = node.tableau;
    SafeBound bound = solver.bound();
    double cutoff = solver.cutoff();
    if (lps == 0) {
      // With only a pick or two, even the first LP is not worth solving.
      bound.of(tableau);
      enumeration = NodeEnumeration.of(tableau, bound, cutoff, 0);
      if (enumeration != null) {
        return true;
      }
    }
    Budget budget = solver.budget();
    long spent = budget.spent();
    DualSimplex.Status status = solver.solve(node);
    lpWork += budget.spent() - spent;
    lps++;
    if (status == DualSimplex.Status.STOPPED) {
      // Between two pivots a tableau is whole, so a node that the budget stopped stays open.
      boolean paused = budget.exhausted();
      exhaustive &= paused;
      return paused;
    }
    if (proof != null) {
      proof.weights(tableau, bound);
    }
    if (status == DualSimplex.Status.CUT_OFF) {
      return false;
    }
    int active = bound.narrow(tableau, cutoff) + tableau.tight().count();
    if (groupRelaxation.refutes(tableau, bound, cutoff)
        && (proof == null || groupRelaxation.log(tableau.tight(), proof.log))) {
      return false;
    }
    enumeration = NodeEnumeration.of(tableau, bound, cutoff, (double) lpWork / (double) lps);
    if (enumeration != null) {
      return true;
    }
    NodeSolver.shrink(tableau, active);
    BranchPair branches = solver.chooseBranches(tableau);
    if (branches != null) {
      split(node, branches);
      return true;
    }
    if (node.tolerance > 0) {
      node.tolerance = 0;
      return true;
    }
    return learnFrom(tableau.columns().rounded(tableau.point()));
  }

  /** Goes on with an enumeration, and says whether its node is still open. */
  private boolean enumerate(NodeEnumeration running) {
    CoverEnumerator.Verdict verdict = running.advance();
    solver.charge(0);
    if (verdict == CoverEnumerator.Verdict.NONE && proof != null) {
      proof.log.enumerate();
    }
    return verdict == CoverEnumerator.Verdict.PAUSED
        || (verdict == CoverEnumerator.Verdict.FOUND && learnFrom(running.found()));
  }

  /**
   * Offers a node's integer point. If that changes nothing the numbers have failed, and the node is
   * given up.
   */
  private boolean learnFrom(int[] values) {
    boolean learnt = solver.offer(values);
    exhaustive &= learnt;
    return learnt;
  }

  /** Turns a node into one child, and leaves the other for later. */
  private void split(Node node, BranchPair branches) {
    // Depth first, all below is searched anyway, and taking the smaller side first keeps the stack
    // short.
    boolean upFirst = (branches.up().gain() < branches.down().gain()) == queue.ranks();
    if (proof != null) {
      Tableau tableau = node.tableau;
      proof.log.branch(
          tableau.columns().original(tableau.basic().column(branches.up().position())),
          upFirst ? 1 : 0);
    }
    Node sibling =
        upFirst
            ? solver.split(node, branches.up(), branches.down(), nodePool)
            : solver.split(node, branches.down(), branches.up(), nodePool);
    exhaustive &= queue.add(sibling);
  }
}
