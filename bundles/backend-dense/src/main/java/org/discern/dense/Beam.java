package org.discern.dense;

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

/**
 * Looks for a point rather than for a proof. A pass goes down the tree a level at a time, on the
 * columns of least reduced cost, and keeps only the nodes with the best {@link Prospects}. Each
 * pass is wider than the last, while memory lasts. One that left nothing out is a proof after all.
 */
final class Beam implements SuspendedSearch {
  /** Less than in a tree, since the nodes are compared by their points. */
  private static final double NEGLIGIBLE = 0.06;

  private static final double FIRST_WIDTH = 4;
  private static final double GROWTH = 1.5;

  /** The numbers in one level. With the level that it is made from, 40 MB. */
  private static final long MOST_SIZE = 2_500_000;

  // The columns of a pass beside the basic ones, as a multiple of those.
  private static final double FEWEST = 1;
  private static final double MOST = 2;

  /** A reduced cost counts for up to this share less. */
  private static final double SHAKE = 0.5;

  private final Subproblems problems;
  private final Node root;
  private final SplittableRandom random;
  private final Spares spares = new Spares();

  /** Solved nodes of this level. */
  private final Deque<Node> level = new ArrayDeque<>();

  /** Their children, until those are solved. */
  private final Deque<Node> due = new ArrayDeque<>();

  /** The solved children that are kept, the worst first. */
  private final PriorityQueue<Node> next =
      new PriorityQueue<>(Comparator.comparingDouble(node -> -node.promise));

  private long nextSize;
  private double width = FIRST_WIDTH / GROWTH;

  /** Grows when a pass has searched all that its columns allow. */
  private double breadth = 1;

  private boolean rootSolved;
  private boolean ended;

  // What this pass has left out.
  private boolean lostColumns;
  private boolean lostNodes;

  Beam(MipRequest request) {
    problems = new Subproblems(request, NEGLIGIBLE);
    root = problems.root();
    random = new SplittableRandom(request.seed());
  }

  /** Searches, or goes on with the search. */
  @Override
  public MipSolution resume(LazyRows further, Budget budget) {
    problems.resume(further, budget);
    while (!ended && !problems.satisfied() && !budget.exhausted()) {
      if (!rootSolved) {
        solveRoot();
      } else if (!due.isEmpty()) {
        solve(due.pop());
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
    MipSolution solution = problems.conclude(ended && !lostNodes);
    return ended || problems.satisfied() ? solution : solution.withSuspended(this);
  }

  private void solveRoot() {
    DualSimplex.Ending ending = problems.solve(root);
    if (ending == DualSimplex.Ending.OPTIMAL) {
      rootSolved = true;
      problems.bound.narrow(root.tableau, problems.cutoff());
      problems.leaveRoot();
      beginPass();
    } else if (!paused(ending)) {
      lostNodes = ending == DualSimplex.Ending.STOPPED;
      ended = true;
    }
  }

  private void beginPass() {
    width = Math.min(GROWTH * width, (double) MOST_SIZE);
    Node node = spares.copyOf(root.tableau);
    double more = FEWEST + (MOST - FEWEST) * random.nextDouble();
    lostNodes = false;
    lostColumns = keepCheapest(node.tableau, (int) (breadth * more * (node.tableau.tight + 1)));
    due.push(node);
  }

  /**
   * Fixes all but so many of the columns that could move, by reduced costs that are shaken to vary
   * the passes, and says whether there were more.
   */
  private boolean keepCheapest(Tableau tableau, int kept) {
    long[] ranked = new long[tableau.columns.count];
    int movable = 0;
    for (int j = 0; j < ranked.length; j++) {
      if (tableau.side[j] != 0) {
        double cost = Math.abs(tableau.reducedCost[j]) * (1 - SHAKE * random.nextDouble());
        // Positive floats sort as their bits do.
        ranked[movable++] = (long) Float.floatToRawIntBits((float) cost) << 32 | j;
      }
    }
    Arrays.sort(ranked, 0, movable);
    for (int at = kept; at < movable; at++) {
      tableau.freeze((int) ranked[at]);
    }
    tableau.compact();
    problems.simplex.charge(tableau.size() + 60L * ranked.length);
    return movable > kept;
  }

  private void solve(Node node) {
    DualSimplex.Ending ending = problems.solve(node);
    if (ending == DualSimplex.Ending.OPTIMAL) {
      Tableau tableau = node.tableau;
      problems.bound.narrow(tableau, problems.cutoff());
      node.promise = Prospects.remoteness(tableau, problems.bound.room(problems.cutoff()));
      keep(node);
    } else if (paused(ending)) {
      due.push(node);
    } else {
      lostNodes |= ending == DualSimplex.Ending.STOPPED;
      spares.recycle(node);
    }
  }

  /** Whether the budget stopped an LP, which can then go on, rather than the numbers. */
  private boolean paused(DualSimplex.Ending ending) {
    return ending == DualSimplex.Ending.STOPPED && problems.simplex.budget.exhausted();
  }

  private void keep(Node node) {
    next.add(node);
    nextSize += node.tableau.arrays();
    while (next.size() > 1 && (next.size() > width || nextSize > MOST_SIZE)) {
      Node worst = next.remove();
      nextSize -= worst.tableau.arrays();
      spares.recycle(worst);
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
    tableau.dropRows(Subproblems.LOOSE);
    Fork fork = problems.branching.choose(tableau);
    if (fork != null) {
      due.push(problems.split(node, fork.up(), fork.down(), spares));
      due.push(node);
    } else if (node.negligible > 0) {
      node.negligible = 0;
      due.push(node);
    } else if (problems.offer(tableau.rounded(tableau.point()))) {
      due.push(node);
    } else {
      // The numbers have failed.
      lostNodes = true;
    }
  }
}
