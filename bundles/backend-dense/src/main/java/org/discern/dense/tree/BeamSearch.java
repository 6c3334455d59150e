package org.discern.dense.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.discern.api.Budget;
import org.discern.api.backend.LazyRows;
import org.discern.api.backend.MipRequest;
import org.discern.api.backend.MipSolution;
import org.discern.api.backend.SuspendedSearch;
import org.discern.dense.branching.BranchPair;
import org.discern.dense.simplex.DualSimplex;
import org.discern.dense.simplex.StructuralVariables;
import org.discern.dense.simplex.Tableau;

/**
 * Looks for a point rather than for a proof. A pass goes down the tree a level at a time, on the
 * columns of least reduced cost, and keeps only the nodes with the best {@link NodeScore}. Each
 * pass is wider than the last, while memory lasts. One that left nothing out is a proof after all.
 */
public final class BeamSearch implements SuspendedSearch {
  /** Less than in a tree, since the nodes are compared by their points. */
  private static final double TOLERANCE_SHARE = 0.06;

  private static final double FIRST_WIDTH = 4;
  private static final double GROWTH = 1.5;

  /** The numbers in one level. With the level that it is made from, 40 MB. */
  private static final long MOST_SIZE = 2_500_000;

  // The columns of a pass beside the basic ones, as a multiple of those.
  private static final double FEWEST = 1;
  private static final double MOST = 2;

  /** A reduced cost counts for up to this share less. */
  private static final double NOISE = 0.5;

  private final NodeSolver solver;
  private final Node root;
  private final SplittableRandom random;
  private final NodePool nodePool = new NodePool();

  /** Solved nodes of this level. */
  private final Deque<Node> level = new ArrayDeque<>();

  /** Their children, until those are solved. */
  private final Deque<Node> unsolved = new ArrayDeque<>();

  /** The solved children that are kept, the worst first. */
  private final PriorityQueue<Node> next =
      new PriorityQueue<>(Comparator.comparingDouble(node -> -node.estimate));

  private long nextSize;
  private double width = FIRST_WIDTH / GROWTH;

  /** Grows when a pass has searched all that its columns allow. */
  private double breadth = 1;

  private boolean rootSolved;
  private boolean ended;

  // What this pass has left out.
  private boolean lostColumns;
  private boolean lostNodes;

  public BeamSearch(MipRequest request) {
    solver = new NodeSolver(request, TOLERANCE_SHARE, null);
    root = solver.root();
    random = new SplittableRandom(request.seed());
  }

  /** Searches, or goes on with the search. */
  @Override
  public MipSolution resume(LazyRows further, Budget budget) {
    solver.resume(further, budget);
    while (!ended && !solver.satisfied() && !budget.exhausted()) {
      if (!rootSolved) {
        solveRoot();
      } else if (!unsolved.isEmpty()) {
        solve(unsolved.pop());
      } else if (!level.isEmpty()) {
        expand(level.pop());
      } else if (!next.isEmpty()) {
        descend();
      } else if (lostColumns || lostNodes) {
        breadth *= lostNodes ? 1 : GROWTH;
        beginPass();
      } else {
        ended = true;
      }
    }
    MipSolution solution = solver.conclude(ended && !lostNodes);
    return ended || solver.satisfied() ? solution : solution.withSuspended(this);
  }

  private void solveRoot() {
    DualSimplex.Status status = solver.solve(root);
    if (status == DualSimplex.Status.OPTIMAL) {
      rootSolved = true;
      solver.bound().narrow(root.tableau, solver.cutoff());
      solver.leaveRoot();
      beginPass();
    } else if (!paused(status)) {
      lostNodes = status == DualSimplex.Status.STOPPED;
      ended = true;
    }
  }

  private void beginPass() {
    width = Math.min(GROWTH * width, (double) MOST_SIZE);
    Node node = nodePool.copyOf(root.tableau);
    double more = FEWEST + (MOST - FEWEST) * random.nextDouble();
    lostNodes = false;
    lostColumns =
        keepCheapest(node.tableau, (int) (breadth * more * (node.tableau.tight().count() + 1)));
    unsolved.push(node);
  }

  /**
   * Fixes all but so many of the columns that could move, by reduced costs with noise that varies
   * the passes, and says whether there were more.
   */
  private boolean keepCheapest(Tableau tableau, int kept) {
    StructuralVariables structural = tableau.structural();
    long[] ranked = new long[tableau.columns().count()];
    int movable = 0;
    for (int j = 0; j < ranked.length; j++) {
      if (structural.side(j) != 0) {
        double cost = Math.abs(structural.reducedCost(j)) * (1 - NOISE * random.nextDouble());
        // Positive floats sort as their bits do.
        ranked[movable++] = (long) Float.floatToRawIntBits((float) cost) << 32 | j;
      }
    }
    Arrays.sort(ranked, 0, movable);
    for (int at = kept; at < movable; at++) {
      structural.fix((int) ranked[at]);
    }
    tableau.compact();
    solver.charge(tableau.size() + 60L * ranked.length);
    return movable > kept;
  }

  private void solve(Node node) {
    DualSimplex.Status status = solver.solve(node);
    if (status == DualSimplex.Status.OPTIMAL) {
      Tableau tableau = node.tableau;
      solver.bound().narrow(tableau, solver.cutoff());
      node.estimate = NodeScore.of(tableau, solver.bound().gap(solver.cutoff()));
      keep(node);
    } else if (paused(status)) {
      unsolved.push(node);
    } else {
      lostNodes |= status == DualSimplex.Status.STOPPED;
      nodePool.recycle(node);
    }
  }

  /** Whether the budget stopped an LP, which can then go on, rather than the numbers. */
  private boolean paused(DualSimplex.Status status) {
    return status == DualSimplex.Status.STOPPED && solver.budget().exhausted();
  }

  private void keep(Node node) {
    next.add(node);
    nextSize += node.tableau.allocated();
    while (next.size() > 1 && (next.size() > width || nextSize > MOST_SIZE)) {
      Node worst = next.remove();
      nextSize -= worst.tableau.allocated();
      nodePool.recycle(worst);
      lostNodes = true;
    }
  }

  private void descend() {
    while (!next.isEmpty()) {
      level.push(next.remove());
    }
    nextSize = 0;
  }

  private void expand(Node node) {
    Tableau tableau = node.tableau;
    tableau.dropRows(NodeSolver.LOOSE);
    BranchPair branches = solver.chooseBranches(tableau);
    if (branches != null) {
      unsolved.push(solver.split(node, branches.up(), branches.down(), nodePool));
      unsolved.push(node);
    } else if (node.tolerance > 0) {
      node.tolerance = 0;
      unsolved.push(node);
    } else if (solver.offer(tableau.columns().rounded(tableau.point()))) {
      unsolved.push(node);
    } else {
      // The numbers have failed.
      lostNodes = true;
    }
  }
}
